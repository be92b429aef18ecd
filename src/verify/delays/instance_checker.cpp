#include "verify/delays/instance_checker.hpp"

#include "model/crash_site.hpp"
#include "model/oracle.hpp"
#include "model/problem.hpp"
#include "pebblewalk/error.hpp"
#include "support/invariant.hpp"

namespace pebblewalk {
namespace {

constexpr Round delay_of_rank(Round rank) { return rank % 2 == 1 ? (rank + 1) / 2 : -rank / 2; }

constexpr Round signed_delay(int early_agent, Round magnitude) {
  return early_agent == 0 ? magnitude : -magnitude;
}

}  // namespace

InstanceChecker::InstanceChecker(const Algorithm& algorithm, const VerifyOptions& options,
                                 Poll poll)
    : definition_(algorithm.definition()),
      problem_(tightened(definition_.problem, options.no_crossing)),
      repairs_(algorithm.without(options.without)),
      effort_(std::move(poll)),
      settings_{.max_rounds = options.max_rounds, .unchecked_routines = 32, .effort = &effort_},
      max_delay_(problem_.has_delays() ? options.max_delay : 0) {}

CheckResult InstanceChecker::check(const Graph& graph, const Setup& setup,
                                   detail::NodeMask reordered) {
  const Setting setting{graph, setup.starts, repairs_, setup.target, setup.labels};
  failure_in_hand_.reset();
  effort_.spend(graph.nodes());
  forget(reordered);
  restless_ = reordered == detail::all_nodes ? reordered : restless_ & reordered;
  try {
    if (definition_.accepts && !ask_accepts(definition_, setting))
      return {CheckResult::Kind::excluded};
    ask_oracle(definition_, setting, placement_);
  } catch (const OracleError&) {
    return {CheckResult::Kind::fails};
  }
  if (placement_.pebbles != last_pebbles_) {
    forget(detail::all_nodes);
    last_pebbles_.swap(placement_.pebbles);
  }
  if (last_.holds) {
    ++reused_;
  } else {
    last_result_ = check_placed(setting, last_pebbles_);
    last_.holds = true;
  }
  return last_result_;
}

CheckResult InstanceChecker::check(const Instance& instance) {
  if (instance.pebbles.empty()) return check(instance.graph, Setup::of(instance));
  forget(detail::all_nodes);
  last_pebbles_.clear();
  return check_placed(setting_of(instance, repairs_), instance.pebbles);
}

void InstanceChecker::forget(detail::NodeMask reordered) {
  last_.forget(reordered);
  for (Kept& solo : kept_solos_) solo.forget(reordered);
  for (RunPrefix& prefix : prefixes_) prefix.forget(reordered);
}

CheckResult InstanceChecker::check_placed(const Setting& setting, std::span<const Pebble> pebbles) {
  const Graph& graph = setting.graph;
  // A goal of the user's own sees the graph, and so may read any port.
  last_.ports_used = problem_.goal == Goal::custom ? detail::all_nodes : 0;
  steps_left_ =
      max_delay_ ? for_ever : budget_ + budget_ / 200'000 * static_cast<Round>(graph.edges());
  // One run that reaches the round limit should not hide a failure at the next delay.
  long_runs_left_ = 4;
  runs_ = 0;
  if (definition_.round_bound) {
    settings_.round_bound =
        definition_.round_bound(graph.nodes(), static_cast<Round>(graph.edges()));
  }
  const PlacedInstance instance{setting, pebbles, definition_, problem_};
  const CrashSite site(definition_, setting, "an agent", &delay_);
  return max_delay_ ? in_order(instance, *max_delay_) : over_all_delays(instance);
}

void InstanceChecker::play_solo(const PlacedInstance& instance, int early) {
  if (!kept_solos_[early].holds) {
    delay_ = signed_delay(early, longest_delay);
    delays_from_[early].reset();
    solo_runner_.run(instance, early, solos_[early]);
    kept_solos_[early] = {true, solo_runner_.configuration().ports_used()};
  }
  last_.ports_used |= kept_solos_[early].ports_used;
}

CheckResult InstanceChecker::over_all_delays(const PlacedInstance& instance) {
  for (const int early : {0, 1}) {
    play_solo(instance, early);
    if (solos_[early].end == SoloRun::End::fails) {
      return smallest_failure(instance, signed_delay(early, solos_[early].cycle_start));
    }
  }

  CheckResult result{.rounds = -1};
  // Delay 0 belongs to both signs. It is likelier to merge with others in the longer solo run.
  const int has_zero = solos_[0].length() >= solos_[1].length() ? 0 : 1;
  for (const int early : {0, 1}) {
    const Round least = early == has_zero ? 0 : 1;
    if (solos_[early].length() <= least) continue;
    for (const Round delay : delays_for(instance, early, least)) {
      if (goes_on(instance, signed_delay(early, delay), result)) continue;
      return result.kind == CheckResult::Kind::fails ? smallest_failure(instance, result.delay)
                                                     : with_solo_loop(result);
    }
  }

  for (const int early : {0, 1}) {
    if (solos_[early].end != SoloRun::End::unknown) continue;
    result = in_order(instance, delays_without_cycle);
    if (result.kind == CheckResult::Kind::fails) return result;
    if (result.kind == CheckResult::Kind::passes) {
      result = {CheckResult::Kind::no_cycle, signed_delay(early, delays_without_cycle + 1)};
      result.unseen.at(early) = solos_[early].unseen;
    }
    return with_solo_loop(result);
  }
  result.unseen = {solos_[0].unseen, solos_[1].unseen};
  invariant("an instance passes only after a run",
            [&] { return result.kind != CheckResult::Kind::passes || result.rounds >= 0; });
  return result;
}

// Whatever else left the instance undecided, such a loop would still do so.
CheckResult InstanceChecker::with_solo_loop(CheckResult undecided) const {
  for (const SoloRun& solo : solos_) {
    if (!undecided.loop) undecided.loop = solo.loop;
  }
  return undecided;
}

// State that no comparison sees may show only once the other agent wakes. So past a repeat that is
// no proof, more delays are run: at first each one, and then ever fewer, as far as the trial went.
const std::vector<Round>& InstanceChecker::delays_for(const PlacedInstance& instance, int early,
                                                      Round least) {
  std::vector<Round>& delays = delays_[early];
  if (delays_from_[early] == least) return delays;
  const SoloRun& solo = solos_[early];
  delays = classes_.representatives(instance, 1 - early, solo, least);
  delays_from_[early] = least;
  if (solo.unseen == nullptr) return delays;
  const Round given = RepeatTrial::solo_rounds(instance.graph);
  const Round tested = RepeatTrial::length(solo.period, given);
  for (Round past = 0; past < tested;
       past += past < given && past * past < given ? 1 : 1 + past / 2) {
    delays.push_back(solo.length() + past);
  }
  delays.push_back(solo.length() + tested);
  return delays;
}

CheckResult InstanceChecker::in_order(const PlacedInstance& instance, Round largest_delay) {
  CheckResult result{.rounds = -1};
  for (Round rank = 0; rank <= delay_rank(-largest_delay); ++rank) {
    if (!goes_on(instance, delay_of_rank(rank), result)) break;
  }
  return result;
}

Verdict InstanceChecker::play(const PlacedInstance& instance, Round delay) {
  delay_ = delay;
  RunPrefix* const prefix = runs_ < prefixes_.size() ? &prefixes_[runs_++] : nullptr;
  const Verdict verdict = prefix == nullptr
                              ? simulator_.run(instance, delay, settings_)
                              : prefix->play(simulator_, instance, delay, settings_, restless_);
  last_.ports_used |= simulator_.configuration().ports_used();
  if (prefix != nullptr) last_.ports_used |= prefix->ports_used();
  steps_left_ -= simulator_.steps();
  return verdict;
}

bool InstanceChecker::goes_on(const PlacedInstance& instance, Round delay, CheckResult& result) {
  const bool all_passed = result.kind == CheckResult::Kind::passes;
  if (steps_left_ < 0) {
    if (all_passed) result = {CheckResult::Kind::too_many_delays, delay};
    return false;
  }
  const Verdict verdict = play(instance, delay);
  if (verdict == Verdict::round_limit) {
    if (all_passed) {
      result = {
          .kind = CheckResult::Kind::too_long, .delay = delay, .loop = simulator_.find_loop()};
      // The search for a loop has played on.
      last_.ports_used |= simulator_.configuration().ports_used();
    }
    return --long_runs_left_ > 0;
  }
  if (!is_success(verdict)) {
    result = {.kind = CheckResult::Kind::fails, .delay = delay, .skipped_a_delay = !all_passed};
    return false;
  }
  if (all_passed && simulator_.rounds() > result.rounds)
    result = {result.kind, delay, simulator_.rounds()};
  return true;
}

CheckResult InstanceChecker::smallest_failure(const PlacedInstance& instance, Round failing_delay) {
  CheckResult result{CheckResult::Kind::fails, failing_delay};
  failure_in_hand_ = failing_delay;
  Round rank = 0;
  for (; rank < delay_rank(result.delay) && steps_left_ >= 0; ++rank) {
    const Verdict verdict = play(instance, delay_of_rank(rank));
    if (verdict == Verdict::round_limit) {
      result.skipped_a_delay = true;
    } else if (!is_success(verdict)) {
      result.delay = delay_of_rank(rank);
    }
  }
  if (rank < delay_rank(result.delay)) result.skipped_a_delay = true;
  return result;
}

}  // namespace pebblewalk
