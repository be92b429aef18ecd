#pragma once

#include <array>
#include <cstdint>
#include <optional>

#include "pair/run/loop.hpp"

namespace pebblewalk {

/// How one instance fares over all delays.
struct DelayResult {
  enum class Kind : std::uint8_t {
    /// Nothing has been run yet.
    unknown,
    passes,
    /// Run with `delay`, the smallest found, it does not reach the goal within the algorithm's
    /// bound.
    fails,
    /// The run with `delay` reached the round limit.
    too_long,
    /// The early agent's solo run has no known cycle, so only small delays were run.
    no_cycle,
    /// The delays that stand for all are too many, or their runs too long, to try.
    too_many_delays,
    /// The algorithm does not accept the instance, so nothing was run.
    excluded,
  };

  Kind kind = Kind::unknown;
  /// For `passes`, a delay that gives `rounds`, the most there are.
  Round delay = 0;
  Round rounds = 0;
  /// For `fails`: some smaller delay was left undecided, so this one may not be the smallest.
  bool skipped_a_delay = false;
  /// For `passes` and `no_cycle`, as in `SoloRun`: one for each early agent.
  std::array<const About*, 2> unseen{};
  /// For `too_long` and `no_cycle`, where no limit would help.
  std::optional<Loop> loop{};

  bool operator==(const DelayResult&) const = default;
};

}  // namespace pebblewalk
