#include "pebblewalk/algorithm.hpp"

#include <algorithm>
#include <stdexcept>
#include <utility>

#include "model/hooks.hpp"
#include "model/oracle.hpp"
#include "model/problem.hpp"
#include "pebblewalk/error.hpp"

namespace pebblewalk {
namespace {

Problem problem_of(const Definition& definition) {
  Problem problem = definition.problem;
  problem.restricted = static_cast<bool>(definition.accepts);
  if (definition.achieved && problem.goal == Goal::explore) problem.goal = Goal::custom;
  if (static_cast<bool>(definition.achieved) != (problem.goal == Goal::custom)) {
    throw std::invalid_argument(definition.achieved
                                    ? "`achieved` replaces the goal, so set no other"
                                    : "Goal::custom needs `achieved`");
  }
  if (const std::string why = contradiction_in(problem); !why.empty()) {
    throw std::invalid_argument(why);
  }
  return normalised(problem);
}

std::string unknown_repair(const Definition& definition, const std::string& name) {
  std::string message = definition.name + " has no repair named '" + name + "'; ";
  if (definition.repairs.empty()) return message + "it has none at all";
  message += "its repairs are ";
  for (const std::string& repair : definition.repairs) message += repair + ", ";
  return message + "and 'all' names every one";
}

}  // namespace

Algorithm::Algorithm(Definition definition) : definition_(std::move(definition)) {
  if (definition_.name.empty() || !definition_.agent) {
    throw std::invalid_argument("an algorithm needs a name and an agent");
  }
  if (!definition_.oracle && !definition_.colours.empty()) {
    throw std::invalid_argument("an algorithm with colours needs an oracle to lay them");
  }
  definition_.problem = problem_of(definition_);
  if (definition_.repairs.size() > Repairs::most) {
    throw std::invalid_argument("an algorithm has at most 32 repairs");
  }
  if (!hooks_hold(definition_)) definition_.hooks.reset();
}

Repairs Algorithm::without(const std::vector<std::string>& names) const {
  const std::vector<std::string>& known = definition_.repairs;
  Repairs repairs;
  for (const std::string& name : names) {
    if (name != "all" && std::ranges::find(known, name) == known.end()) {
      throw InputError(unknown_repair(definition_, name));
    }
    for (unsigned repair = 0; repair < known.size(); ++repair) {
      if (name == "all" || name == known[repair]) repairs.switch_off(repair);
    }
  }
  return repairs;
}

void Algorithm::place(const Setting& setting, Placement& placement) const {
  ask_oracle(definition_, setting, placement);
}

}  // namespace pebblewalk
