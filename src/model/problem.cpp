#include "model/problem.hpp"

#include "model/breadth_first.hpp"
#include "support/numbers.hpp"

namespace pebblewalk {

std::string contradiction_in(const Problem& problem) {
  if (problem.agents != 1 && problem.agents != 2) return "a problem has 1 or 2 agents";
  if (problem.goal > Goal::custom) return "a problem needs one of the known goals";
  if (problem.goal == Goal::meet && problem.agents == 1) return "it takes two agents to meet";
  if (problem.labels != 0 &&
      (problem.labels < problem.agents || problem.labels > Problem::max_labels)) {
    return "a problem has no labels, or from one for each agent to " + grouped(Problem::max_labels);
  }
  return {};
}

Problem normalised(Problem problem) {
  if (problem.goal == Goal::meet) problem.may_share = true;
  if (problem.agents == 1) {
    problem.may_share = problem.simultaneous = false;
    problem.may_cross = true;
    if (problem.goal == Goal::explore_each) problem.goal = Goal::explore;
  }
  return problem;
}

Problem tightened(Problem problem, bool no_crossing) {
  problem.may_cross = problem.may_cross && !no_crossing;
  return normalised(problem);
}

bool states_another(const Problem& stated, const Problem& problem) {
  const Problem strict = tightened(stated, true);
  return strict != tightened({}, true) && strict != tightened(problem, true);
}

void pose(const Problem& problem, Instance& instance) {
  instance.problem = tightened(problem, !instance.problem.may_cross);
  auto& [first, second] = instance.starts;
  if (problem.agents == 1) second = first;

  if (problem.labels == 0) {
    instance.labels = {};
  } else if (instance.labels == std::array{0, 0}) {
    instance.labels = {1, 2};
  }
  if (problem.agents == 1) instance.labels[1] = 0;

  if (problem.goal != Goal::find) {
    instance.target.reset();
  } else if (!instance.target && std::max(first, second) < instance.graph.nodes()) {
    instance.target = BreadthFirst(instance.graph, {first, second}).order().back();
  }
}

Setting setting_of(const Instance& instance, Repairs repairs) {
  return {instance.graph, instance.starts, repairs, instance.target.value_or(0), instance.labels};
}

Verdict success_of(Goal goal) {
  constexpr std::array verdicts{Verdict::explored, Verdict::explored, Verdict::met, Verdict::found,
                                Verdict::achieved};
  return verdicts.at(static_cast<std::size_t>(goal));
}

std::string problem_text(const Problem& problem) {
  constexpr std::array goals{"explore", "each agent explores", "meet", "find a target",
                             "the algorithm's own goal"};
  std::string text = goals.at(static_cast<std::size_t>(problem.goal));
  const auto add_if = [&](bool holds, const std::string& phrase) {
    if (holds) text += "; " + phrase;
  };
  add_if(problem.agents == 1, "one agent");
  add_if(problem.may_share && problem.goal != Goal::meet, "nodes may be shared");
  add_if(!problem.may_cross, "no crossing");
  add_if(!problem.told_n, "n withheld");
  add_if(!problem.told_near, "near withheld");
  add_if(problem.labels > 0, "labels 1 to " + grouped(problem.labels));
  add_if(problem.simultaneous, "simultaneous wake-up");
  add_if(problem.restricted, "only the instances that the algorithm accepts");
  return text;
}

std::string agent_text(const Problem& problem, int agent) {
  if (problem.agents == 1) return "agent";
  return agent == 0 ? "first agent" : "second agent";
}

std::string agent_tag(const Problem& problem, int agent) {
  if (problem.agents == 1) return "agent";
  return agent == 0 ? "1st" : "2nd";
}

}  // namespace pebblewalk
