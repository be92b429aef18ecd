#pragma once

#include "search/hunt/agenda.hpp"

namespace pebblewalk::hunt {

/// Does tasks. What it finds depends on the task alone. It belongs to one thread.
class Hunter {
 public:
  Hunter(const Space& space, const Poll& poll);

  /// Ends at a failure. If the poll abandons it, the task is left incomplete.
  void work_on(Task& task);

 private:
  void try_out(Candidate candidate, Task& task);
  [[nodiscard]] std::int64_t spent() const { return effort_.spent() + checker_->effort(); }

  const Space& space_;
  Effort effort_;
  std::unique_ptr<Checker> checker_;
};

}  // namespace pebblewalk::hunt
