#include "simulate/hints.hpp"

#include <string_view>

namespace pebblewalk {

std::string helper_text(const char* helper) {
  const std::string_view name = helper == nullptr ? "" : helper;
  return std::string(name.starts_with("operator()") ? "lambda" : name.substr(0, name.find('<')));
}

std::string code_text(const About& routine, const char* helper) {
  return std::string(routine.name) + (helper == nullptr ? "" : ", helper " + helper_text(helper));
}

std::string hint_on(const Outcome& outcome, const Configuration& last) {
  if (is_success(outcome.verdict) || outcome.verdict == Verdict::algorithm_error) return {};
  for (const int agent : {0, 1}) {
    if (const About* const routine = last.runner(agent).left_unawaited()) {
      return std::string(routine->name) +
             (last.runner(agent).is_python()
                  ? " made an action without `yield`"
                  : " made an action or called a helper without `co_await`") +
             ", and that does nothing.";
    }
  }
  const detail::AgentRunner& faulty = last.runner(outcome.agent);
  if (outcome.verdict != Verdict::bad_port || faulty.helper() == nullptr) return {};
  return "It is in " + code_text(faulty.about(), faulty.helper()) + ".";
}

std::string hint_on(const Loop& loop) {
  const std::string name(loop.routine->name);
  if (loop.recursing != nullptr) {
    return code_text(*loop.routine, loop.recursing) +
           ", seems to recurse for ever. Does it have a base case?";
  }
  if (!loop.is_inside) {
    return name + " seems to go on for ever, but its state is not seen to repeat. If " +
           (loop.is_python ? "an argument" : "a member") +
           " keeps changing, such as a count of rounds, remove it or stop it at a limit.";
  }
  const std::string rewritten =
      loop.is_python ? "`while c: ...`, `if c: ...; return " + name + "(agent)`"
                     : "`while (c) { ... }`, `if (c) { ...; co_return " + name + "{}; }`";
  return name +
         " seems to loop for ever, and a repeat is seen only when a routine begins. Write a loop "
         "that may never end as a routine that returns itself: in place of " +
         rewritten + ". To wait for the other agent, " +
         (loop.is_python ? "`yield agent.stay_until_near()`."
                         : "`co_await agent.stay_until_near();`.");
}

}  // namespace pebblewalk
