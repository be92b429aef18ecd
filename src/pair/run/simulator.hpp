#pragma once

#include <algorithm>
#include <optional>
#include <utility>

#include "model/oracle.hpp"
#include "pair/run/configuration.hpp"
#include "pair/run/cycle_detector.hpp"
#include "pair/run/loop.hpp"
#include "pair/run/repeat_trial.hpp"
#include "pebblewalk/outcome.hpp"
#include "pebblewalk/simulate.hpp"
#include "support/effort.hpp"

namespace pebblewalk {

struct SimulatorOptions {
  Round max_rounds = 0;
  /// The most rounds that the algorithm promises to take.
  Round round_bound = for_ever;
  Observer* observer = nullptr;
  /// How many routines may begin before repeats are looked for. Most runs end sooner.
  int unchecked_routines = 0;
  /// Is charged for the run as it goes.
  Effort* effort = nullptr;
  /// For messages.
  NodeName name{};
};

/// Plays a run to its end and gives the verdict.
class Simulator {
  struct Counters {
    Round steps = 0;
    int unchecked_routines = 0;
    Round solo_effort_left = 0;
  };

 public:
  /// A run at a call of its `pace`.
  struct SavePoint {
    Configuration::State configuration;
    Counters counters;
  };

  /// With a delay of plus or minus for_ever, the late agent never wakes.
  Verdict run(const PlacedInstance& instance, Round delay, const SimulatorOptions& options);
  /// The same, with `pace(configuration, rounds)` called whenever both agents have decided and
  /// `rounds` are about to be played. It returns how many to play, or 0 to end as round_limit.
  template <typename Pace>
  Verdict run(const PlacedInstance& instance, Round delay, const SimulatorOptions& options,
              const Pace& pace) {
    begin(instance, delay, options);
    return conclude(play_out(options, pace), options);
  }

  /// For a `pace`. A save point leaves out the search for repeats, so that must not have begun.
  [[nodiscard]] bool may_save() const { return counters_.unchecked_routines > 0; }
  /// Returns whether the run can be resumed from there.
  bool save(SavePoint& save_point) const {
    save_point.counters = counters_;
    return configuration_.save(save_point.configuration);
  }
  /// Like `run`, for one that would pass through the save point, and has no observer.
  template <typename Pace>
  Verdict resume(const PlacedInstance& instance, Round delay, const SimulatorOptions& options,
                 const SavePoint& save_point, const Pace& pace) {
    begin(instance, delay, options, save_point);
    return conclude(play_out(options, pace), options);
  }

  /// The rest is about the last run.
  [[nodiscard]] Round rounds() const { return std::max<Round>(elapsed() - wake_up_, 0); }
  /// How often the agents had to decide: a measure of the work that it took.
  [[nodiscard]] Round steps() const { return counters_.steps; }
  /// For non_terminating.
  [[nodiscard]] const Repeat& cycle() const { return cycle_; }
  /// Whether a repeat is being tested just now.
  [[nodiscard]] bool in_trial() const { return trial_.has_value(); }
  /// A routine that seemed to repeat and then did not, or null.
  [[nodiscard]] const About* false_repeat() const { return false_repeat_; }
  [[nodiscard]] Outcome outcome() const;
  [[nodiscard]] const Configuration& configuration() const { return configuration_; }
  /// For round_limit. It plays on, unobserved, so ask all else first.
  std::optional<Loop> find_loop(const WorkLimits& limits) {
    configuration_.dismiss_observer();
    return pebblewalk::find_loop(configuration_, limits);
  }

 private:
  static constexpr Round steps_a_charge = 1024;

  void begin(const PlacedInstance& instance, Round delay, const SimulatorOptions& options);
  void begin(const PlacedInstance& instance, Round delay, const SimulatorOptions& options,
             const SavePoint& save_point);
  template <typename Pace>
  Verdict play_out(const SimulatorOptions& options, const Pace& pace);
  Verdict conclude(Verdict verdict, const SimulatorOptions& options);
  std::optional<Verdict> ending(Round deadline, const SimulatorOptions& options);
  Verdict judge_goal(const SimulatorOptions& options);
  Verdict judge_own_goal(const SimulatorOptions& options);
  bool never_ends(bool routine_began, const SimulatorOptions& options);
  bool repeats(const SimulatorOptions& options);
  [[nodiscard]] Round trial_rounds() const;
  bool survives_trial(const SimulatorOptions& options);
  bool ends_in(const Repeat& cycle, const SimulatorOptions& options);
  [[nodiscard]] bool sleeper_will_wake() const {
    return configuration_.clock() < wake_up_ && wake_up_ != for_ever;
  }
  [[nodiscard]] Round elapsed() const {
    return configuration_.clock() + (verdict_ == Verdict::bad_port ? 1 : 0);
  }

  Configuration configuration_;
  CycleDetector cycle_detector_;
  std::optional<RepeatTrial> trial_;
  /// Only during a run.
  const PlacedInstance* instance_ = nullptr;
  /// The later wake-up, on the configuration's clock.
  Round wake_up_ = 0;
  int late_agent_ = 1;
  /// No repeat is looked for before this clock.
  Round look_from_ = 0;
  Verdict verdict_ = Verdict::unjudged;
  int faulty_agent_ = 0;
  Repeat cycle_;
  /// A routine on whose repeat the run rests, though that is no proof.
  const About* assumed_ = nullptr;
  const About* false_repeat_ = nullptr;
  Counters counters_;
  /// For an algorithm_error that is no agent's.
  std::string error_;
};

template <typename Pace>
Verdict Simulator::play_out(const SimulatorOptions& options, const Pace& pace) {
  const Round deadline =
      wake_up_ + std::min(options.max_rounds, detail::longest_wait - 1 - wake_up_);
  constexpr Round effort_of_a_decision = 4;
  Round& solo_effort_left = counters_.solo_effort_left;

  for (;; ++counters_.steps) {
    if (steps() % steps_a_charge == 0 && options.effort != nullptr) [[unlikely]] {
      options.effort->spend(steps_a_charge);
    }
    const bool routine_began = configuration_.observe();
    if (const auto verdict = ending(deadline, options)) return *verdict;
    if (never_ends(routine_began, options)) return Verdict::non_terminating;
    const Round rounds =
        pace(std::as_const(configuration_),
             std::min(configuration_.quiet_rounds(), deadline - configuration_.clock()));
    if (rounds == 0) return Verdict::round_limit;
    if (configuration_.clock() < wake_up_) {
      solo_effort_left -= configuration_.walks(1 - late_agent_) ? rounds : 0;
      solo_effort_left -= effort_of_a_decision;
      if (solo_effort_left < 0) return Verdict::round_limit;
    }
    if (!configuration_.play(rounds)) return configuration_.event();
  }
}

[[gnu::always_inline]] inline bool Simulator::never_ends(bool routine_began,
                                                         const SimulatorOptions& options) {
  if (trial_) [[unlikely]] {
    return survives_trial(options);
  }
  if (!routine_began) return false;
  if (counters_.unchecked_routines <= 0) return repeats(options);
  --counters_.unchecked_routines;
  return false;
}

[[gnu::always_inline]] inline std::optional<Verdict> Simulator::ending(
    Round deadline, const SimulatorOptions& options) {
  using detail::Activity;
  const std::array<Activity, 2> activity{configuration_.runner(0).activity(),
                                         configuration_.runner(1).activity()};
  if (configuration_.runner(0).is_at_fault() || configuration_.runner(1).is_at_fault())
      [[unlikely]] {
    faulty_agent_ = configuration_.runner(0).is_at_fault() ? 0 : 1;
    if (activity[faulty_agent_] == Activity::failing) return Verdict::algorithm_error;
    return configuration_.clock() < deadline ? Verdict::bad_port : Verdict::round_limit;
  }
  if (configuration_.runner(0).rounds_left() == for_ever &&
      configuration_.runner(1).rounds_left() == for_ever) {
    if (activity[0] == Activity::stopped && activity[1] == Activity::stopped) {
      return judge_goal(options);
    }
    // Neither moves until the other does.
    cycle_ = {configuration_.clock(), 1};
    return Verdict::non_terminating;
  }
  if (configuration_.clock() >= deadline) return Verdict::round_limit;
  return std::nullopt;
}

}  // namespace pebblewalk
