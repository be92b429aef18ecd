#pragma once

#include <optional>

#include "search/enumerate/space.hpp"
#include "support/effort.hpp"

namespace pebblewalk {

/// What a few random instances tell of a search. They are the same in every shard and every run.
struct Estimate {
  /// Wall time, with all the search's threads at work.
  double seconds_an_instance = 0;
  /// One instance took too long to wait for, so the time is a lower bound.
  bool at_least = false;
  /// The first that failed.
  std::optional<Finding> failure{};
};

/// Takes a fraction of a second, and at most a few. `poll` may cut it short.
Estimate estimate(const SearchSpace& space, const Report& state, const Poll& poll = {});

}  // namespace pebblewalk
