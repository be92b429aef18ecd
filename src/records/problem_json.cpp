#include "records/problem_json.hpp"

#include <fmt/ranges.h>

#include <algorithm>
#include <nlohmann/json.hpp>
#include <stdexcept>

#include "model/problem.hpp"
#include "support/words.hpp"

namespace pebblewalk {
namespace {

void set_switch(Problem& problem, const std::string& key, const Json& value) {
  const auto require = [&](bool holds, const std::string& expected) {
    if (!holds) throw std::invalid_argument("the problem's " + cited(key) + " must be " + expected);
  };
  const auto* const known = std::ranges::find(problem_switches, key, &ProblemSwitch::key);
  if (known != problem_switches.end()) {
    require(value.is_boolean(), "true or false");
    problem.*known->member = value.get<bool>();
  } else if (key == "goal") {
    const auto* const goal =
        std::ranges::find(goal_names, value.is_string() ? value.get<std::string>() : "");
    require(goal != goal_names.end(), fmt::format("one of {}", fmt::join(goal_names, ", ")));
    problem.goal = static_cast<Goal>(goal - goal_names.begin());
  } else if (key == "agents" || key == "labels") {
    require(value.is_number_integer(), "a whole number");
    (key == "agents" ? problem.agents : problem.labels) = static_cast<int>(
        std::clamp<std::int64_t>(value.get<std::int64_t>(), -1, Problem::max_labels + 1));
  } else {
    throw std::invalid_argument("the problem has " + cited(key) +
                                ", which this release does not know");
  }
}

}  // namespace

Json problem_json(const Problem& problem) {
  const Problem usual;
  Json json{{"goal", goal_names.at(static_cast<std::size_t>(problem.goal))}};
  if (problem.agents != usual.agents) json["agents"] = problem.agents;
  if (problem.labels != usual.labels) json["labels"] = problem.labels;
  for (const auto& [key, member] : problem_switches) {
    if (problem.*member != usual.*member) json[std::string(key)] = problem.*member;
  }
  return json;
}

bool has_a_switch(const Json& json) {
  return json.contains("goal") || json.contains("agents") || json.contains("labels") ||
         std::ranges::any_of(problem_switches, [&](const ProblemSwitch& each) {
           return json.contains(std::string(each.key));
         });
}

Problem problem_in(const Json& json) {
  if (!json.is_object()) throw std::invalid_argument("the problem must be an object");
  Problem problem;
  for (const auto& [key, value] : json.items()) {
    if (!value.is_null()) set_switch(problem, key, value);
  }
  if (const std::string why = contradiction_in(problem); !why.empty()) {
    throw std::invalid_argument(why);
  }
  return normalised(problem);
}

}  // namespace pebblewalk
