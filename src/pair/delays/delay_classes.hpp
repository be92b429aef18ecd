#pragma once

#include <map>
#include <optional>
#include <vector>

#include "pair/delays/solo_runner.hpp"
#include "pair/run/configuration.hpp"
#include "support/effort.hpp"

namespace pebblewalk {

/// Sorts the delays of one sign into classes whose runs merge, and picks from each the delay with
/// the most rounds.
///
/// Until the late agent first moves, the early one cannot tell it from a sleeper, and follows its
/// solo run. So the late agent can be played alone against that run's `near` bits. Two delays at
/// which it then first moves in the same state, at the same point of the solo run, have the same
/// future. What it does up to there depends only on n, its degree, pebble and label and those bits,
/// so the answer is remembered for the many instances that share them.
class DelayClasses {
 public:
  explicit DelayClasses(Effort* effort = nullptr) : effort_(effort) {}

  /// Delays, as magnitudes, that stand for all from `least` (0 or 1) at which the late agent wakes
  /// at all. `solo` must cycle or succeed. The instance's definition and repairs must be the same
  /// in every call. Valid until the next call.
  const std::vector<Round>& representatives(const PlacedInstance& instance, int late_agent,
                                            const SoloRun& solo, Round least);
  void forget() { remembered_.clear(); }

 private:
  std::vector<Round> classify(const PlacedInstance& instance, int late_agent, const SoloRun& solo,
                              Round least);
  /// Returns the round in which the late agent first does more than stay, or the run is over, if
  /// that comes soon.
  std::optional<Round> play_until_it_acts(const SoloRun& solo, Round wake_up);

  Effort* effort_;
  detail::AgentRunner late_;
  std::vector<Round> key_;
  std::vector<Round> unremembered_;
  std::map<std::vector<Round>, std::vector<Round>> remembered_;
};

}  // namespace pebblewalk
