#include "model/describe.hpp"

#include <algorithm>
#include <cstdlib>

#include "support/numbers.hpp"

namespace pebblewalk {
namespace {

std::string which_agent(int agent) { return agent == 0 ? "first agent" : "second agent"; }

std::string last_round(const Outcome& outcome, const Instance& instance) {
  if (outcome.elapsed > std::abs(instance.delay)) return "in round " + grouped(outcome.rounds);
  return "in the " + which_agent(instance.delay > 0 ? 0 : 1) + "'s round " +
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

std::string ending(const Outcome& outcome, const Instance& instance) {
  const std::string place = instance.name(outcome.positions.at(outcome.agent));
  const std::string rounds = counted(outcome.rounds, "round");
  switch (outcome.verdict) {
    case Verdict::explored:
      return "All " + counted(instance.graph.nodes(), "node") + " were visited in " + rounds +
             ", with no collision.";
    case Verdict::collision:
      return "The agents collide on node " + place + " " + last_round(outcome, instance) + ".";
    case Verdict::unvisited:
      return "Both agents have stopped after " + rounds + ", and neither visited " +
             unvisited_nodes(outcome, instance) + ".";
    case Verdict::bad_port:
      return "The " + which_agent(outcome.agent) + " takes port " + std::to_string(outcome.port) +
             " of node " + place + " " + last_round(outcome, instance) + ", but that node has " +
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

std::string describe(const Outcome& outcome, const Instance& instance) {
  return ending(outcome, instance) + (outcome.assumed.empty() ? "" : " " + outcome.assumed);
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
