#pragma once

#include <algorithm>
#include <cstdint>
#include <optional>

#include "pair/run/cycle_detector.hpp"

namespace pebblewalk {

/// Tests a repeat that is no proof, by watching that the agents do the same in period after period.
class RepeatTrial {
 public:
  static constexpr Round min_periods = 32;
  enum class Standing : std::uint8_t { pending, held, broke };

  /// Rounds to give a trial. The first is for a run, and the second for a solo run on this graph:
  /// one with few port labellings has few instances to check, and so each of them can have long.
  static constexpr Round run_rounds = Round{1} << 17U;
  static Round solo_rounds(const Graph& graph);

  /// The rounds that a trial takes if it is given `rounds`.
  static Round length(Round period, Round rounds) {
    return std::max(rounds, std::min(period, for_ever / min_periods) * min_periods);
  }

  /// Begins in the round in which `seeming` closed.
  RepeatTrial(const Repeat& seeming, Round rounds)
      : repeat_{seeming.start + seeming.period, seeming.period, seeming.unseen},
        period_start_(repeat_.start),
        length_(length(seeming.period, rounds)) {}

  /// Call at each later step, when both agents have decided.
  Standing watch(const Configuration& now);
  [[nodiscard]] const Repeat& repeat() const { return repeat_; }

 private:
  Repeat repeat_;
  Round period_start_;
  Round length_;
  /// Hashes of what the agents did in the first period, and so far in this one.
  std::optional<std::uint64_t> first_;
  std::uint64_t current_ = 0;
};

}  // namespace pebblewalk
