#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "pebblewalk/algorithm.hpp"
#include "pebblewalk/verify.hpp"
#include "simulate/simulator.hpp"
#include "verify/delays/delay_classes.hpp"
#include "verify/delays/run_prefix.hpp"
#include "verify/delays/solo_runner.hpp"
#include "verify/enumerate/setups.hpp"

namespace pebblewalk {

/// How one instance fares over all delays.
struct CheckResult {
  enum class Kind : std::uint8_t {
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

  Kind kind = Kind::passes;
  /// For `passes`, a delay that gives `rounds`, the most there are.
  Round delay = 0;
  Round rounds = 0;
  /// For `fails`: some smaller delay was left undecided, so this one may not be the smallest.
  bool skipped_a_delay = false;
  /// For `passes` and `no_cycle`, as in `SoloRun`: one for each early agent.
  std::array<const About*, 2> unseen{};
  /// For `too_long` and `no_cycle`, where no limit would help.
  std::optional<Loop> loop{};

  bool operator==(const CheckResult&) const = default;
};

/// Orders delays as 0, 1, -1, 2, -2 and so on.
constexpr Round delay_rank(Round delay) { return delay > 0 ? 2 * delay - 1 : -2 * delay; }

/// Checks instances, one after another, by running the simulator at finitely many delays that stand
/// for all. It is large, and belongs to one thread.
class InstanceChecker {
 public:
  /// Where a solo run has no known cycle, the delays up to this are still run.
  static constexpr Round delays_without_cycle = 256;

  /// Uses the options' `without`, `max_rounds`, `max_delay` and `no_crossing`.
  InstanceChecker(const Algorithm& algorithm, const VerifyOptions& options, Poll poll = {});

  /// With the oracle's pebbles. If the instance is that of the previous call but for the order of
  /// ports at some nodes, `reordered` may name them: where the oracle's pebbles are the same, a
  /// run is not made again as far as it did not use those ports.
  CheckResult check(const Graph& graph, const Setup& setup,
                    detail::NodeMask reordered = detail::all_nodes);
  /// With its own pebbles, if it has any. Its delay is ignored.
  CheckResult check(const Instance& instance);

  /// The decisions that one instance on a small graph may take for all its delays. The default is
  /// some seconds' worth.
  void set_budget(Round decisions) { budget_ = decisions; }
  /// For a poll during a check with the oracle: a delay that fails, if a smaller one is being
  /// sought.
  [[nodiscard]] std::optional<Round> failure_in_hand() const { return failure_in_hand_; }
  /// Whether a solo run of the last instance loops, even if its check was abandoned.
  [[nodiscard]] bool has_solo_loop() const { return solos_[0].loop || solos_[1].loop; }
  /// How many results were taken over from the instance before.
  [[nodiscard]] std::uint64_t reused() const { return reused_; }
  /// The work of all checks so far.
  [[nodiscard]] std::int64_t effort() const { return effort_.spent(); }

 private:
  void forget(detail::NodeMask reordered);
  CheckResult check_placed(const Setting& setting, std::span<const Pebble> pebbles);
  void play_solo(const PlacedInstance& instance, int early);
  CheckResult over_all_delays(const PlacedInstance& instance);
  [[nodiscard]] CheckResult with_solo_loop(CheckResult undecided) const;
  /// The delays, as magnitudes, that are run when this agent is the early one.
  const std::vector<Round>& delays_for(const PlacedInstance& instance, int early, Round least);
  CheckResult in_order(const PlacedInstance& instance, Round largest_delay);
  /// Runs one delay into `result`, and returns whether to try more.
  bool goes_on(const PlacedInstance& instance, Round delay, CheckResult& result);
  Verdict play(const PlacedInstance& instance, Round delay);
  CheckResult smallest_failure(const PlacedInstance& instance, Round failing_delay);

  const Definition& definition_;
  Problem problem_;
  Repairs repairs_;
  Effort effort_;
  SimulatorOptions settings_;
  std::optional<Round> max_delay_;
  Round budget_ = 200'000'000;
  /// What is left of the allowances for one instance.
  Round steps_left_ = 0;
  int long_runs_left_ = 0;
  std::optional<Round> failure_in_hand_;
  /// The delay of the run that is under way.
  Round delay_ = 0;

  Placement placement_;
  std::vector<Pebble> last_pebbles_;
  CheckResult last_result_;
  Kept last_;
  std::array<Kept, 2> kept_solos_;
  /// For the first runs of an instance, in their order.
  std::array<RunPrefix, 16> prefixes_;
  std::size_t runs_ = 0;
  /// The nodes that each labelling since the last other change has reordered.
  detail::NodeMask restless_ = detail::all_nodes;
  std::uint64_t reused_ = 0;

  SoloRunner solo_runner_{&effort_};
  std::array<SoloRun, 2> solos_;
  DelayClasses classes_{&effort_};
  /// For each solo run, what `delays_for` last gave, and for which least delay.
  std::array<std::vector<Round>, 2> delays_;
  std::array<std::optional<Round>, 2> delays_from_;
  Simulator simulator_;
};

}  // namespace pebblewalk
