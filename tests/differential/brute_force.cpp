#include "differential/brute_force.hpp"

#include <cstdlib>

#include "helpers/instances.hpp"
#include "model/oracle.hpp"
#include "model/problem.hpp"
#include "pair/run/agent_runner.hpp"

namespace pebblewalk::brute_force {
namespace {

using detail::Activity;

class PlainRun {
 public:
  PlainRun(const Algorithm& algorithm, const Instance& instance)
      : definition_(algorithm.definition()),
        problem_(instance.problem),
        setting_(setting_of(instance, algorithm.without(instance.without))) {
    algorithm.place(setting_, placement_);
  }

  std::optional<Round> rounds_at(Round delay) {
    wake_ups_ = {std::max<Round>(-delay, 0), std::max<Round>(delay, 0)};
    now_.positions = setting_.starts;
    for (const int agent : {0, 1}) {
      now_.visited.at(agent).assign(setting_.graph.nodes(), false);
      now_.visited.at(agent)[setting_.starts.at(agent)] = true;
      runners.at(agent).reset({setting_, placement_.pebbles, definition_, problem_}, agent, 0);
      runners.at(agent).watch_closely(true);
    }
    for (Round round = 0; round < std::abs(delay) + 800; ++round) {
      const Round played = std::max<Round>(round + 1 - std::abs(delay), 0);
      switch (play(round)) {
        case End::not_yet:
          break;
        case End::failure:
          return std::nullopt;
        case End::success:
          return played;
        case End::all_stopped:
          return is_achieved() ? std::optional(played - 1) : std::nullopt;
      }
    }
    return std::nullopt;
  }

 private:
  enum class End : std::uint8_t { not_yet, failure, success, all_stopped };

  End play(Round round) {
    const Graph& graph = setting_.graph;
    const std::array<Node, 2> before = now_.positions;
    const bool near = graph.port_to(before[0], before[1]) != no_port;
    int stopped = 0;
    for (int agent = 0; agent < problem_.agents; ++agent) {
      if (round < wake_ups_.at(agent)) continue;
      detail::AgentRunner& runner = runners.at(agent);
      runner.observe(near, [] {});
      if (runner.is_at_fault()) return End::failure;
      stopped += runner.activity() == Activity::stopped ? 1 : 0;
      if (runner.activity() == Activity::walking) {
        now_.positions.at(agent) = graph.neighbour(before.at(agent), *runner.ports_ahead());
        now_.visited.at(agent)[now_.positions.at(agent)] = true;
      }
      runner.advance(1);
    }
    if (problem_.agents == 1) now_.positions[1] = now_.positions[0];
    return stopped == problem_.agents ? End::all_stopped : judge_move(before);
  }

  [[nodiscard]] End judge_move(std::array<Node, 2> before) const {
    const auto [first, second] = now_.positions;
    if (problem_.agents == 2 && first == second) {
      if (problem_.goal == Goal::meet) return End::success;
      if (!problem_.may_share) return End::failure;
    }
    const bool crossed = first != second && first == before[1] && second == before[0];
    if (crossed && !problem_.may_cross) return End::failure;
    const bool on_target = first == setting_.target || second == setting_.target;
    return problem_.goal == Goal::find && on_target ? End::success : End::not_yet;
  }

  bool is_achieved() {
    if (problem_.agents == 1) now_.visited[1] = now_.visited[0];
    if (problem_.goal == Goal::custom) return ask_achieved(definition_, setting_, now_, {});
    if (problem_.goal == Goal::meet || problem_.goal == Goal::find) return false;
    const int needed = problem_.goal == Goal::explore_each ? 2 : 1;
    for (Node node = 0; node < setting_.graph.nodes(); ++node) {
      if ((now_.visited[0][node] ? 1 : 0) + (now_.visited[1][node] ? 1 : 0) < needed) return false;
    }
    return true;
  }

  /// They are slow to make.
  static inline std::array<detail::AgentRunner, 2> runners;

  const Definition& definition_;
  Problem problem_;
  Setting setting_;
  Placement placement_;
  std::array<Round, 2> wake_ups_{};
  Ending now_;
};

std::vector<std::array<int, 2>> labels_for(const Problem& problem) {
  if (problem.labels == 0) return {{0, 0}};
  std::vector<std::array<int, 2>> choices;
  for (int first = 1; first <= problem.labels; ++first) {
    if (problem.agents == 1) choices.push_back({first, 0});
    for (int second = 1; second <= problem.labels && problem.agents == 2; ++second) {
      if (second != first) choices.push_back({first, second});
    }
  }
  return choices;
}

void add_variants(Instance instance, std::map<std::string, Result>& results) {
  if (instance.problem.agents == 1) instance.starts[1] = instance.starts[0];
  for (const std::array<int, 2>& labels : labels_for(instance.problem)) {
    instance.labels = labels;
    for (Node target = 0; target < instance.graph.nodes(); ++target) {
      if (instance.problem.goal == Goal::find) instance.target = target;
      if (instance.target == instance.starts[0] || instance.target == instance.starts[1]) continue;
      results.emplace(key_of(instance), Result{instance});
    }
  }
}

void try_delays(const Algorithm& algorithm, Round max_delay, Result& result) {
  result.accepted = ask_accepts(algorithm.definition(), setting_of(result.instance, {}));
  if (!result.accepted) return;
  PlainRun run(algorithm, result.instance);
  for (Round delay = 0; delay <= max_delay; delay = delay > 0 ? -delay : 1 - delay) {
    const std::optional<Round> rounds = run.rounds_at(delay);
    if (!rounds) {
      result.first_failing_delay = delay;
      return;
    }
    result.worst_rounds = std::max(result.worst_rounds, *rounds);
  }
}

}  // namespace

std::optional<Round> rounds_of(const Algorithm& algorithm, const Instance& instance) {
  return PlainRun(algorithm, instance).rounds_at(instance.delay);
}

std::string key_of(const Instance& instance) {
  const BreadthFirst search(instance.graph, {instance.starts[0]});
  const auto target = std::ranges::find(search.order(), instance.target) - search.order().begin();
  return isomorphism_class({instance.graph, instance.starts}) + " target " +
         std::to_string(target) + " labels " + std::to_string(instance.labels[0]) + "," +
         std::to_string(instance.labels[1]);
}

std::map<std::string, Result> search(const Algorithm& algorithm, const Problem& problem,
                                     Round max_delay) {
  static const std::array by_size{all_instances(2), all_instances(3), all_instances(4)};
  const auto& refusal = algorithm.definition().refusal;
  std::map<std::string, Result> results;
  for (const std::vector<Instance>& instances : by_size) {
    for (Instance instance : instances) {
      if (refusal && !refusal(instance.graph, [](Node) { return ""; }).empty()) continue;
      instance.problem = problem;
      add_variants(std::move(instance), results);
    }
  }
  for (auto& [key, result] : results) {
    try_delays(algorithm, problem.has_delays() ? max_delay : 0, result);
  }
  return results;
}

}  // namespace pebblewalk::brute_force
