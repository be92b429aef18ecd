#pragma once

#include "hunt/agenda.hpp"
#include "verify/delays/instance_checker.hpp"

namespace pebblewalk::hunt {

/// Does tasks. What it finds depends on the task alone. It is large, and belongs to one thread.
class Hunter {
 public:
  Hunter(const Scope& scope, const Poll& poll);

  /// Ends at a failure. If the poll abandons it, the task is left incomplete.
  void work_on(Task& task);

 private:
  void try_out(Candidate candidate, Task& task);
  [[nodiscard]] std::int64_t spent() const { return effort_.spent() + checker_.effort(); }

  const Scope& scope_;
  Repairs repairs_;
  Effort effort_;
  InstanceChecker checker_;
  BehaviourMeter meter_;
};

}  // namespace pebblewalk::hunt
