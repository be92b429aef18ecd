#pragma once

#include <vector>

#include "search/enumerate/space.hpp"

namespace pebblewalk {

/// A search proves something only of a pure algorithm. This looks for evidence of another kind, by
/// playing some runs before the search and again after it.
class PurityTest {
 public:
  /// Make it before the algorithm has run at all, while its static variables are still fresh.
  explicit PurityTest(const SearchSpace& space);

  /// Does nothing unless the state is verified. Then it throws if a run differs, or the worst one
  /// is not as the search found.
  void conclude(const Report& state) const;

 private:
  const SearchSpace& space_;
  std::vector<Replay> replays_;
};

/// For a pass that did not recur, as `difference` says. Throws InputError if the algorithm is seen
/// to be impure on the instance, and otherwise InternalError for a built-in one, or
/// std::runtime_error.
[[noreturn]] void refute_pass(const SearchSpace& space, const Instance& instance,
                              const std::string& difference);

}  // namespace pebblewalk
