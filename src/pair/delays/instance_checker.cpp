#include "pair/delays/instance_checker.hpp"

#include "model/crash_site.hpp"
#include "model/engine.hpp"
#include "model/oracle.hpp"
#include "model/problem.hpp"
#include "model/runtime.hpp"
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
      max_delay_(problem_.has_delays() ? options.max_delay : 0),
      limits_(limits_of(algorithm)) {}

inline void InstanceChecker::note_change(detail::NodeMask reordered) {
  changed_ |= reordered;
  cache_.note_ports_changed(reordered);
  always_reordered_ = reordered == detail::all_nodes ? reordered : always_reordered_ & reordered;
}

inline std::optional<InstanceChecker::Longest> InstanceChecker::finish(
    const PlacedInstance& instance, const CachedCheck& cached) {
  if (cached.suffixes.empty()) return Longest{cached.result.delay, cached.result.rounds};
  Longest longest{.rounds = -1};
  for (const RunSuffix& suffix : cached.suffixes) {
    delay_ = suffix.delay;
    const Round rounds = player_.play(instance, suffix);
    if (rounds == SuffixPlayer::unconfirmed ||
        rounds > std::min(settings_.max_rounds, settings_.round_bound))
      return std::nullopt;
    if (rounds > longest.rounds) longest = {suffix.delay, rounds};
  }
  return longest;
}

DelayResult InstanceChecker::check(const Graph& graph, const Setup& setup,
                                   detail::NodeMask reordered) {
  const Setting setting{graph, setup.starts, repairs_, setup.target, setup.labels};
  failure_in_hand_.reset();
  slip_.reset();
  effort_.spend(graph.nodes());
  note_change(reordered);
  try {
    if (definition_.accepts && !ask_accepts(definition_, setting))
      return {DelayResult::Kind::excluded};
    ask_oracle(definition_, setting, placement_);
  } catch (const OracleError&) {
    return {DelayResult::Kind::fails};
  }
  if (placement_.pebbles != last_pebbles_) {
    changed_ = detail::all_nodes;
    cache_.note_pebbles_changed();
    last_pebbles_.swap(placement_.pebbles);
  }
  const PlacedInstance instance{setting, last_pebbles_, definition_, problem_};
  const CrashSite site(definition_, instance, "an agent", &delay_);
  const CachedCheck* const cached = cache_.find(graph, last_pebbles_);
  const std::optional<Longest> longest =
      cached == nullptr ? std::nullopt : finish(instance, *cached);
  if (!longest) return check_and_remember(instance);
  ++reused_;
  const DelayResult& known = cached->result;
  return {known.kind,   longest->delay, longest->rounds, known.skipped_a_delay,
          known.unseen, known.loop};
}

DelayResult InstanceChecker::check(const Instance& instance) {
  if (instance.pebbles.empty()) return check(instance.graph, Setup::of(instance));
  note_change(detail::all_nodes);
  const PlacedInstance placed{setting_of(instance, repairs_), instance.pebbles, definition_,
                              problem_};
  const CrashSite site(definition_, placed, "an agent", &delay_);
  last_pebbles_.clear();
  return check_placed(placed);
}

DelayResult InstanceChecker::check_and_remember(const PlacedInstance& instance) {
  const DelayResult result = current_.result = check_placed(instance);
  std::vector<RunSuffix>& suffixes = current_.suffixes;
  if (std::ranges::none_of(suffixes, &RunSuffix::has_walk)) {
    suffixes.clear();
  } else if (result.kind != DelayResult::Kind::passes || suffixes.size() != runs_) {
    return result;
  }
  if (always_reordered_ != detail::all_nodes && current_.ports_used != detail::all_nodes)
    cache_.add(instance.graph, instance.pebbles, current_);
  return result;
}

DelayResult InstanceChecker::check_placed(const PlacedInstance& instance) {
  const Graph& graph = instance.graph;
  for (Early& early : early_) early.validity.forget(changed_);
  for (RunPrefix& prefix : prefixes_) prefix.forget(changed_);
  changed_ = 0;
  // A goal of the user's own sees the graph, and so may read any port.
  current_.ports_used = problem_.goal == Goal::custom ? detail::all_nodes : 0;
  current_.suffixes.clear();
  const Round budget = limits_.decisions_an_instance;
  steps_left_ =
      max_delay_ ? for_ever : budget + budget / 200'000 * static_cast<Round>(graph.edges());
  long_runs_left_ = limits_.long_runs_an_instance;
  runs_ = 0;
  if (definition_.round_bound) {
    settings_.round_bound =
        definition_.round_bound(graph.nodes(), static_cast<Round>(graph.edges()));
  }
  return max_delay_ ? in_order(instance, *max_delay_) : over_all_delays(instance);
}

void InstanceChecker::play_solo(const PlacedInstance& instance, int early) {
  Early& known = early_[early];
  if (!known.validity.holds) {
    delay_ = signed_delay(early, longest_delay);
    known.least.reset();
    solo_runner_.run(instance, early, known.solo);
    known.validity = {true, solo_runner_.configuration().ports_used()};
  }
  current_.ports_used |= known.validity.ports_used;
}

DelayResult InstanceChecker::over_all_delays(const PlacedInstance& instance) {
  for (const int early : {0, 1}) {
    play_solo(instance, early);
    if (early_[early].solo.end == SoloRun::End::fails) {
      return smallest_failure(instance, signed_delay(early, early_[early].solo.cycle_start));
    }
  }

  DelayResult result;
  // Delay 0 belongs to both signs. It is likelier to merge with others in the longer solo run.
  const int has_zero = early_[0].solo.length() >= early_[1].solo.length() ? 0 : 1;
  for (const int early : {0, 1}) {
    const Round least = early == has_zero ? 0 : 1;
    if (early_[early].solo.length() <= least) continue;
    for (const Round delay : delays_for(instance, early, least)) {
      if (try_delay(instance, signed_delay(early, delay), result)) continue;
      return result.kind == DelayResult::Kind::fails ? smallest_failure(instance, result.delay)
                                                     : with_solo_loop(result);
    }
  }

  for (const int early : {0, 1}) {
    if (early_[early].solo.end != SoloRun::End::unknown) continue;
    result = in_order(instance, limits_.delays_without_cycle);
    if (result.kind == DelayResult::Kind::fails) return result;
    if (result.kind == DelayResult::Kind::passes) {
      result = {DelayResult::Kind::no_cycle, signed_delay(early, limits_.delays_without_cycle + 1)};
      result.unseen.at(early) = early_[early].solo.unseen;
    }
    return with_solo_loop(result);
  }
  result.unseen = {early_[0].solo.unseen, early_[1].solo.unseen};
  invariant("some delay is run", [&] { return result.kind != DelayResult::Kind::unknown; });
  return result;
}

// Whatever else left the instance undecided, such a loop would still do so.
DelayResult InstanceChecker::with_solo_loop(DelayResult undecided) const {
  for (const Early& early : early_) {
    if (!undecided.loop) undecided.loop = early.solo.loop;
  }
  return undecided;
}

// State that no comparison sees may show only once the other agent wakes. So past a repeat that is
// no proof, more delays are run: at first each one, and then ever fewer, as far as the trial went.
const std::vector<Round>& InstanceChecker::delays_for(const PlacedInstance& instance, int early,
                                                      Round least) {
  std::vector<Round>& delays = early_[early].delays;
  if (early_[early].least == least) return delays;
  const SoloRun& solo = early_[early].solo;
  delays = classes_.representatives(instance, 1 - early, solo, least);
  early_[early].least = least;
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

DelayResult InstanceChecker::in_order(const PlacedInstance& instance, Round largest_delay) {
  DelayResult result;
  for (Round rank = 0; rank <= delay_rank(-largest_delay); ++rank) {
    if (!try_delay(instance, delay_of_rank(rank), result)) break;
  }
  return result;
}

Verdict InstanceChecker::play(const PlacedInstance& instance, Round delay) {
  delay_ = delay;
  const std::size_t run = runs_++;
  const bool is_shared = always_reordered_ != detail::all_nodes && run < prefixes_.size();
  const Verdict verdict = is_shared ? prefixes_[run].play(simulator_, instance, delay, settings_,
                                                          always_reordered_, recorder_)
                                    : simulator_.run(instance, delay, settings_);
  steps_left_ -= simulator_.steps();
  const Configuration& last = simulator_.configuration();
  if (!slip_ && last.left_unawaited() != nullptr) slip_ = delay;
  const RunSuffix* const suffix =
      is_shared && verdict == Verdict::explored ? recorder_.end(last) : nullptr;
  if (suffix != nullptr) current_.suffixes.push_back(*suffix);
  current_.ports_used |= suffix != nullptr ? last.ports_used_outside_walks() : last.ports_used();
  if (is_shared) current_.ports_used |= prefixes_[run].ports_used();
  return verdict;
}

bool InstanceChecker::try_delay(const PlacedInstance& instance, Round delay, DelayResult& result) {
  const bool is_first = result.kind == DelayResult::Kind::unknown;
  const bool all_passed = is_first || result.kind == DelayResult::Kind::passes;
  if (steps_left_ < 0) {
    if (all_passed) result = {DelayResult::Kind::too_many_delays, delay};
    return false;
  }
  const Verdict verdict = play(instance, delay);
  if (verdict == Verdict::round_limit) {
    if (all_passed) {
      result = {.kind = DelayResult::Kind::too_long,
                .delay = delay,
                .loop = simulator_.find_loop(limits_)};
      // The search for a loop has played on.
      current_.ports_used |= simulator_.configuration().ports_used();
    }
    return --long_runs_left_ > 0;
  }
  if (!is_success(verdict)) {
    result = {.kind = DelayResult::Kind::fails, .delay = delay, .skipped_a_delay = !all_passed};
    return false;
  }
  if (is_first || (all_passed && simulator_.rounds() > result.rounds))
    result = {DelayResult::Kind::passes, delay, simulator_.rounds()};
  return true;
}

DelayResult InstanceChecker::smallest_failure(const PlacedInstance& instance, Round failing_delay) {
  DelayResult result{DelayResult::Kind::fails, failing_delay};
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
