#include "pair/run/simulator.hpp"

#include <cstdlib>
#include <exception>
#include <string>

#include "model/describe.hpp"
#include "model/problem.hpp"
#include "model/purity.hpp"
#include "pair/run/hints.hpp"
#include "pebblewalk/error.hpp"
#include "support/invariant.hpp"
#include "support/numbers.hpp"

namespace pebblewalk {
namespace {

std::string what_was_thrown(const std::exception_ptr& error) {
  try {
    std::rethrow_exception(error);
  } catch (const std::exception& thrown) {
    return thrown.what();
  } catch (...) {
    return "it threw something that is not a std::exception";
  }
}

constexpr auto at_full_pace = [](const Configuration& /*now*/, Round rounds) { return rounds; };

}  // namespace

Verdict Simulator::run(const PlacedInstance& instance, Round delay,
                       const SimulatorOptions& options) {
  return run(instance, delay, options, at_full_pace);
}

void Simulator::begin(const PlacedInstance& instance, Round delay, const SimulatorOptions& options,
                      const SavePoint& save_point) {
  begin(instance, delay, options);
  if (!configuration_.restore(save_point.configuration))
    refuse_impure(instance.definition,
                  "a routine did not come back to the state that it had reached");
  counters_ = save_point.counters;
}

void Simulator::begin(const PlacedInstance& instance, Round delay,
                      const SimulatorOptions& options) {
  configuration_.reset(instance, delay, options.observer);
  cycle_detector_.reset();
  trial_.reset();
  instance_ = &instance;
  assumed_ = false_repeat_ = nullptr;
  wake_up_ = std::abs(delay);
  late_agent_ = delay < 0 ? 0 : 1;
  look_from_ = 0;
  // `max_rounds` does not count the early agent's time alone, but that must end too.
  counters_ = {1, options.unchecked_routines, std::max(options.max_rounds, default_max_rounds)};
  faulty_agent_ = 0;
  error_.clear();
}

// All agents have stopped.
Verdict Simulator::judge_goal(const SimulatorOptions& options) {
  const Goal goal = configuration_.problem().goal;
  if (goal == Goal::meet) return Verdict::not_met;
  if (goal == Goal::find) return Verdict::not_found;
  if (goal == Goal::custom) return judge_own_goal(options);
  for (Node node = 0; node < configuration_.nodes(); ++node) {
    if (!configuration_.is_explored(node)) return Verdict::unvisited;
  }
  return Verdict::explored;
}

Verdict Simulator::judge_own_goal(const SimulatorOptions& options) {
  Ending ending;
  for (const int entry : {0, 1}) {
    const int agent = entry % configuration_.problem().agents;
    ending.positions.at(entry) = configuration_.runner(agent).node();
    for (Node node = 0; node < configuration_.nodes(); ++node) {
      ending.visited.at(entry).push_back(configuration_.has_visited(agent, node));
    }
  }
  try {
    const bool achieved = ask_achieved(instance_->definition, *instance_, ending, options.name);
    return achieved ? Verdict::achieved : Verdict::not_achieved;
  } catch (const OracleError& error) {
    error_ = error.what();
    return Verdict::algorithm_error;
  }
}

Verdict Simulator::conclude(Verdict verdict, const SimulatorOptions& options) {
  verdict_ = verdict;
  if ((is_success(verdict_) && rounds() > options.round_bound) ||
      (verdict_ == Verdict::round_limit && rounds() >= options.round_bound)) {
    error_ = "the run takes more than the " + counted(options.round_bound, "round") +
             " that the algorithm gives as its bound";
    verdict_ = Verdict::algorithm_error;
  }
  invariant("agents that may not share a node do so exactly after a collision", [&] {
    return configuration_.problem().may_share ||
           (configuration_.runner(0).node() == configuration_.runner(1).node()) ==
               (verdict_ == Verdict::collision);
  });
  invariant("no run passes its limit", [&] { return rounds() <= options.max_rounds; });
  if (options.effort != nullptr) {
    // A step may be a walk of many moves, each far cheaper than a decision.
    const Round moves = std::min(configuration_.clock(), steps() * detail::AgentContext::max_moves);
    options.effort->spend(steps() % steps_a_charge + moves / 16 + configuration_.nodes());
  }
  return verdict_;
}

bool Simulator::repeats(const SimulatorOptions& options) {
  if (configuration_.clock() < look_from_) return false;
  const std::optional<Repeat> repeat = cycle_detector_.look(configuration_);
  if (!repeat) return false;
  invariant("a cycle takes at least a round", [&] { return repeat->period > 0; });
  if (repeat->unseen == nullptr) return ends_in(*repeat, options);
  trial_.emplace(*repeat, trial_rounds());
  return false;
}

Round Simulator::trial_rounds() const {
  // Skipping a sleep only saves time, and up to here it saves less than a second.
  constexpr Round rounds_before_skipping = 10'000'000;
  if (sleeper_will_wake()) return rounds_before_skipping;
  return wake_up_ == for_ever ? RepeatTrial::solo_rounds(instance_->graph)
                              : RepeatTrial::run_rounds;
}

bool Simulator::survives_trial(const SimulatorOptions& options) {
  if (!trial_) return false;
  const RepeatTrial::Standing standing = trial_->watch(configuration_);
  if (standing == RepeatTrial::Standing::pending) return false;
  const Repeat repeat = trial_->repeat();
  trial_.reset();
  if (standing == RepeatTrial::Standing::held) return ends_in(repeat, options);
  false_repeat_ = repeat.unseen;
  cycle_detector_.reset();
  return false;
}

// If the other agent is yet to wake, the cycle lasts only until then, and is skipped.
bool Simulator::ends_in(const Repeat& cycle, const SimulatorOptions& options) {
  if (!sleeper_will_wake()) {
    cycle_ = cycle;
    if (cycle.unseen != nullptr) assumed_ = cycle.unseen;
    return true;
  }
  const Round skipped = (wake_up_ - configuration_.clock() - 1) / cycle.period * cycle.period;
  if (options.observer == nullptr || options.observer->may_skip(skipped)) {
    configuration_.skip(late_agent_, skipped);
    assumed_ = cycle.unseen;
  }
  cycle_detector_.reset();
  look_from_ = wake_up_;
  return false;
}

Outcome Simulator::outcome() const {
  const Problem& problem = configuration_.problem();
  Outcome outcome{.verdict = verdict_,
                  .rounds = rounds(),
                  .elapsed = elapsed(),
                  .positions = {configuration_.runner(0).node(),
                                configuration_.runner(problem.agents - 1).node()}};
  for (Node node = 0; node < configuration_.nodes(); ++node) {
    outcome.visited[0] += configuration_.has_visited(0, node) ? 1 : 0;
    outcome.visited[1] += configuration_.has_visited(1, node) ? 1 : 0;
    if (!configuration_.is_explored(node)) outcome.unvisited.push_back(node);
  }
  const detail::AgentRunner& faulty = configuration_.runner(faulty_agent_);
  if (verdict_ == Verdict::non_terminating) outcome.period = cycle_.period;
  if (assumed_ != nullptr) outcome.assumed = assumption_about({std::string(assumed_->name)});
  if (verdict_ == Verdict::bad_port) {
    outcome.agent = faulty_agent_;
    outcome.port = faulty.bad_port();
  }
  if (verdict_ == Verdict::found) outcome.agent = configuration_.is_on_target(0) ? 0 : 1;
  if (!error_.empty()) {
    outcome.message = error_;
  } else if (verdict_ == Verdict::algorithm_error) {
    outcome.agent = faulty_agent_;
    outcome.message = "the " + agent_text(problem, faulty_agent_) + ", in " +
                      code_text(faulty.about(), faulty.helper()) + ": " +
                      what_was_thrown(faulty.error());
  }
  return outcome;
}

}  // namespace pebblewalk
