#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "model/setup.hpp"
#include "model/work_limits.hpp"
#include "pair/delays/check_cache.hpp"
#include "pair/delays/delay_classes.hpp"
#include "pair/delays/delay_result.hpp"
#include "pair/delays/run_prefix.hpp"
#include "pair/delays/solo_runner.hpp"
#include "pair/run/simulator.hpp"
#include "pebblewalk/algorithm.hpp"
#include "pebblewalk/verify.hpp"

namespace pebblewalk {

/// Checks instances, one after another, by running the simulator at finitely many delays that stand
/// for all. It is large, and belongs to one thread.
class InstanceChecker {
 public:
  /// Uses the options' `without`, `max_rounds`, `max_delay` and `no_crossing`.
  InstanceChecker(const Algorithm& algorithm, const VerifyOptions& options, Poll poll = {});

  /// With the oracle's pebbles. If the instance is that of the previous call but for the order of
  /// ports at some nodes, `reordered` may name them. What earlier checks found is then used again,
  /// as far as they had the same pebbles and did not use those ports.
  DelayResult check(const Graph& graph, const Setup& setup,
                    detail::NodeMask reordered = detail::all_nodes);
  /// With its own pebbles, if it has any. Its delay is ignored.
  DelayResult check(const Instance& instance);

  /// Replaces `WorkLimits::decisions_an_instance`.
  void set_budget(Round decisions) { limits_.decisions_an_instance = decisions; }
  /// After this, the effort of a check of an `Instance` does not depend on earlier checks.
  void forget() { classes_.forget(); }
  /// For a poll during a check with the oracle: a delay that fails, if a smaller one is being
  /// sought.
  [[nodiscard]] std::optional<Round> failure_in_hand() const { return failure_in_hand_; }
  /// After a check with the oracle. See `CheckResult::slip`.
  [[nodiscard]] std::optional<Round> slip() const { return slip_; }
  /// Whether a solo run of the last instance loops, even if its check was abandoned.
  [[nodiscard]] bool has_solo_loop() const { return early_[0].solo.loop || early_[1].solo.loop; }
  /// How many instances took their result from a cached check.
  [[nodiscard]] std::uint64_t reused() const { return reused_; }
  /// The work of all checks so far.
  [[nodiscard]] std::int64_t effort() const { return effort_.spent(); }

 private:
  /// What is known of the runs in which one agent is the early one.
  struct Early {
    Validity validity;
    SoloRun solo;
    /// What `delays_for` last gave, and for which least delay.
    std::vector<Round> delays;
    std::optional<Round> least;
  };

  struct Longest {
    Round delay = 0;
    Round rounds = 0;
  };

  void note_change(detail::NodeMask reordered);
  /// Plays the suffixes of a cached check. None unless all are confirmed.
  std::optional<Longest> finish(const PlacedInstance& instance, const CachedCheck& cached);
  DelayResult check_and_remember(const PlacedInstance& instance);
  DelayResult check_placed(const PlacedInstance& instance);
  void play_solo(const PlacedInstance& instance, int early);
  DelayResult over_all_delays(const PlacedInstance& instance);
  [[nodiscard]] DelayResult with_solo_loop(DelayResult undecided) const;
  /// The delays, as magnitudes, that are run when this agent is the early one.
  const std::vector<Round>& delays_for(const PlacedInstance& instance, int early, Round least);
  DelayResult in_order(const PlacedInstance& instance, Round largest_delay);
  /// Runs one delay into `result`, and returns whether to try more.
  bool try_delay(const PlacedInstance& instance, Round delay, DelayResult& result);
  Verdict play(const PlacedInstance& instance, Round delay);
  DelayResult smallest_failure(const PlacedInstance& instance, Round failing_delay);

  const Definition& definition_;
  Problem problem_;
  Repairs repairs_;
  Effort effort_;
  SimulatorOptions settings_;
  std::optional<Round> max_delay_;
  WorkLimits limits_;
  /// What is left of the allowances for one instance.
  Round steps_left_ = 0;
  int long_runs_left_ = 0;
  std::optional<Round> failure_in_hand_;
  std::optional<Round> slip_;
  /// The delay of the run that is under way.
  Round delay_ = 0;

  Placement placement_;
  std::vector<Pebble> last_pebbles_;
  /// What has changed since the last instance that was checked in full.
  detail::NodeMask changed_ = detail::all_nodes;
  CheckCache cache_;
  /// What will be cached of the check that is under way.
  CachedCheck current_;
  SuffixRecorder recorder_;
  SuffixPlayer player_;
  /// For the first runs of an instance, in their order.
  std::array<RunPrefix, 16> prefixes_;
  std::size_t runs_ = 0;
  /// The nodes that each labelling since the last other change has reordered.
  detail::NodeMask always_reordered_ = detail::all_nodes;
  std::uint64_t reused_ = 0;

  SoloRunner solo_runner_{&effort_};
  std::array<Early, 2> early_;
  DelayClasses classes_{&effort_};
  Simulator simulator_;
};

}  // namespace pebblewalk
