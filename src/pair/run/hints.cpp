#include "pair/run/hints.hpp"

#include <string_view>

#include "model/describe.hpp"

namespace pebblewalk {

std::string helper_text(const char* helper) {
  const std::string_view name = helper == nullptr ? "" : helper;
  return std::string(name.starts_with("operator()") ? "lambda" : name.substr(0, name.find('<')));
}

std::string code_text(const About& routine, const char* helper) {
  return std::string(routine.name) + (helper == nullptr ? "" : ", helper " + helper_text(helper));
}

std::string hint_on(const Outcome& outcome, const Configuration& last, const Phrases& phrases) {
  if (outcome.verdict == Verdict::algorithm_error) return {};
  if (const About* const routine = last.left_unawaited()) {
    return std::string(routine->name) + " " + std::string(phrases.lost_action) +
           ", and that does nothing.";
  }
  if (outcome.verdict == Verdict::crossing) return crossing_advice(outcome.verdict, last.problem());
  const detail::AgentRunner& faulty = last.runner(outcome.agent);
  if (outcome.verdict != Verdict::bad_port || faulty.helper() == nullptr) return {};
  return "It is in " + code_text(faulty.about(), faulty.helper()) + ".";
}

std::string hint_on(const Loop& loop, const Phrases& phrases) {
  const std::string name(loop.routine->name);
  if (loop.recursing != nullptr) {
    return code_text(*loop.routine, loop.recursing) +
           ", seems to recurse for ever. Does it have a base case?";
  }
  if (!loop.is_inside) {
    return name + " seems to go on for ever, but its state is not seen to repeat. If " +
           std::string(phrases.state) +
           " keeps changing, such as a count of rounds, remove it or stop it at a limit.";
  }
  const std::string rewritten =
      std::string(phrases.loop_before_name) + name + std::string(phrases.loop_after_name);
  return name +
         " seems to loop for ever, and a repeat is seen only when a routine begins. Move only the "
         "loop into a routine that returns itself, so that what comes before it is not done again. "
         "If " +
         name + " is only the loop, write in place of " + rewritten +
         ". Or set a bound: on the turns of the loop, or as `round_bound`, past which a run fails. "
         "To wait for the other agent, " +
         std::string(phrases.wait_for_other) + ".";
}

}  // namespace pebblewalk
