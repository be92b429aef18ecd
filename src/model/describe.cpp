#include "model/describe.hpp"

#include <algorithm>
#include <cstdlib>

#include "model/problem.hpp"
#include "support/numbers.hpp"

namespace pebblewalk {
namespace {

std::string last_round(const Outcome& outcome, const Instance& instance) {
  if (outcome.elapsed > std::abs(instance.delay)) return "in round " + grouped(outcome.rounds);
  return "in the " + agent_text(instance.problem, instance.delay > 0 ? 0 : 1) + "'s round " +
         grouped(outcome.elapsed) + ", before the other wakes";
}

std::string unvisited_nodes(const Outcome& outcome, const Instance& instance) {
  constexpr std::size_t max_named = 10;
  const std::size_t count = outcome.unvisited.size();
  std::string text = count == 1 ? "node " : "nodes ";
  for (std::size_t index = 0; index < std::min(count, max_named); ++index) {
    if (index > 0) text += index + 1 == count ? " and " : ", ";
    text += instance.name(outcome.unvisited[index]);
  }
  if (count > max_named) text += " and " + grouped(count - max_named) + " more";
  return text;
}

std::string rules_kept(const Problem& problem) {
  if (problem.agents == 1 || (problem.may_share && problem.may_cross)) return "";
  if (problem.may_cross) return ", with no collision";
  return problem.may_share ? ", with no crossing" : ", with no collision or crossing";
}

std::string missed_nodes(const Outcome& outcome, const Instance& instance) {
  const std::string nodes = unvisited_nodes(outcome, instance);
  if (instance.problem.agents == 1) return "it did not visit " + nodes;
  if (instance.problem.goal != Goal::explore_each) return "neither visited " + nodes;
  return nodes + (outcome.unvisited.size() == 1 ? " was" : " were") + " not visited by both";
}

std::string ending(const Outcome& outcome, const Instance& instance) {
  const Problem& problem = instance.problem;
  const std::string agent = agent_text(problem, outcome.agent);
  const std::string place = instance.name(outcome.positions.at(outcome.agent));
  const std::string rounds = counted(outcome.rounds, "round");
  const std::string stopped =
      (problem.agents == 1 ? "The agent has" : "Both agents have") + (" stopped after " + rounds);
  switch (outcome.verdict) {
    case Verdict::explored:
      return "All " + counted(instance.graph.nodes(), "node") + " were visited " +
             (problem.goal == Goal::explore_each ? "by each agent " : "") + "in " + rounds +
             rules_kept(problem) + ".";
    case Verdict::collision:
      return "The agents collide on node " + place + " " + last_round(outcome, instance) + ".";
    case Verdict::crossing:
      return "The agents cross on the edge between nodes " + instance.name(outcome.positions[1]) +
             " and " + instance.name(outcome.positions[0]) + " " + last_round(outcome, instance) +
             ".";
    case Verdict::unvisited:
      return stopped + ", and " + missed_nodes(outcome, instance) + ".";
    case Verdict::met:
      return "The agents meet on node " + place + " " + last_round(outcome, instance) + ".";
    case Verdict::not_met:
      return stopped + ", and they have not met.";
    case Verdict::found:
      return "The " + agent + " finds the target on node " + place + " " +
             last_round(outcome, instance) + ".";
    case Verdict::not_found:
      return stopped + ", and the target on node " + instance.name(instance.target.value_or(0)) +
             " was not found.";
    case Verdict::achieved:
      return stopped + rules_kept(problem) + ", and the algorithm's own goal is achieved.";
    case Verdict::not_achieved:
      return stopped + ", and the algorithm's own goal is not achieved.";
    case Verdict::unjudged:
      return stopped + ", and no rule was broken. The goal is the algorithm's own, so a trace " +
             "cannot show whether it is achieved.";
    case Verdict::bad_port:
      return "The " + agent + " takes port " + std::to_string(outcome.port) + " of node " + place +
             " " + last_round(outcome, instance) + ", but that node has " +
             counted(instance.graph.degree(outcome.positions.at(outcome.agent)), "port") +
             ", numbered from 0.";
    case Verdict::non_terminating:
      return "The run never ends: by round " + grouped(outcome.rounds) +
             " its whole state repeats every " +
             (outcome.period == 1 ? "round" : counted(outcome.period, "round")) + ".";
    case Verdict::round_limit:
      return "The run had not ended after " + rounds + ", so it is undecided.";
    case Verdict::algorithm_error:
      return "The algorithm is at fault: " + outcome.message + ".";
  }
  return {};
}

}  // namespace

std::vector<std::pair<Pebble, std::int64_t>> count_pebbles(std::span<const Pebble> pebbles) {
  std::vector<std::pair<Pebble, std::int64_t>> counts;
  for (const Pebble colour : pebble_colours) {
    if (const auto count = std::ranges::count(pebbles, colour); count > 0)
      counts.emplace_back(colour, count);
  }
  return counts;
}

std::string role_text(const Instance& instance, int agent, std::string_view role) {
  std::string text(role);
  if (instance.problem.labels == 0) return text;
  return text + (text.empty() ? "label " : ", label ") + std::to_string(instance.labels.at(agent));
}

std::string describe(const Outcome& outcome, const Instance& instance, const std::string& hint) {
  return ending(outcome, instance) + (outcome.assumed.empty() ? "" : " " + outcome.assumed) +
         (hint.empty() ? "" : " " + hint);
}

std::string crossing_advice(Verdict verdict, const Problem& problem) {
  if (verdict != Verdict::crossing || problem != tightened({}, true)) return {};
  return "The built-in algorithm relay explores any graph without crossing.";
}

std::string assumption_about(const std::set<std::string>& routines) {
  if (routines.empty()) return {};
  std::string names;
  for (const std::string& name : routines) names += (names.empty() ? "" : ", ") + name;
  return "It is assumed that a repeat of " + names +
         " goes on for ever, as it did for many periods. That is no proof, because a member is a "
         "pointer, is mutable, or can be compared only by ==.";
}

}  // namespace pebblewalk
