#include "pebblewalk/check.hpp"

#include <algorithm>
#include <cstdlib>
#include <optional>

#include "model/validate.hpp"

// The rules of the model, written a second time and as plainly as possible, so that a fault in the
// simulator cannot hide itself.
namespace pebblewalk {
namespace {

class TraceChecker {
 public:
  explicit TraceChecker(const Trace& trace)
      : trace_(trace),
        graph_(trace.instance.graph),
        problem_(trace.instance.problem),
        wakes_{std::max<Round>(-trace.instance.delay, 0), std::max<Round>(trace.instance.delay, 0)},
        seen_{std::vector<bool>(graph_.nodes()), std::vector<bool>(graph_.nodes())} {
    for (int agent = 0; agent < problem_.agents; ++agent)
      enter(agent, trace.instance.starts.at(agent));
  }

  Outcome judge() {
    outcome_.verdict = play();
    outcome_.rounds = std::max<Round>(outcome_.elapsed - std::abs(trace_.instance.delay), 0);
    for (Node node = 0; node < graph_.nodes(); ++node) {
      const int visitors = (seen_[0][node] ? 1 : 0) + (seen_[1][node] ? 1 : 0);
      const int needed = problem_.goal == Goal::explore_each ? problem_.agents : 1;
      if (visitors < needed) outcome_.unvisited.push_back(node);
    }
    if (problem_.agents == 1) outcome_.positions[1] = outcome_.positions[0];
    if (outcome_.verdict == Verdict::explored && !outcome_.unvisited.empty()) {
      outcome_.verdict = Verdict::unvisited;
    }
    return outcome_;
  }

 private:
  [[nodiscard]] Round end_of(int agent) const {
    return wakes_.at(agent) + static_cast<Round>(trace_.moves.at(agent).size());
  }

  [[nodiscard]] std::optional<Port> entry(int agent, Round round) const {
    if (agent >= problem_.agents || round < wakes_.at(agent) || round >= end_of(agent))
      return std::nullopt;
    return trace_.moves.at(agent)[round - wakes_.at(agent)];
  }

  void enter(int agent, Node node) {
    outcome_.positions.at(agent) = node;
    if (!seen_.at(agent)[node]) ++outcome_.visited.at(agent);
    seen_.at(agent)[node] = true;
  }

  bool takes_bad_port(int agent, Round round) {
    const Port port = entry(agent, round).value_or(stays);
    if (port >= stays && port < graph_.degree(outcome_.positions.at(agent))) return false;
    outcome_.agent = agent;
    outcome_.port = port;
    return true;
  }

  // Past the last entry of an agent that was still running, nobody knows where it is.
  [[nodiscard]] bool is_unknown(Round round) const {
    for (int agent = 0; agent < problem_.agents; ++agent) {
      if (trace_.running.at(agent) && round >= end_of(agent)) return true;
    }
    return false;
  }

  [[nodiscard]] Verdict when_all_have_stopped() const {
    if (problem_.goal == Goal::meet) return Verdict::not_met;
    if (problem_.goal == Goal::find) return Verdict::not_found;
    return problem_.goal == Goal::custom ? Verdict::unjudged : Verdict::explored;
  }

  std::optional<Verdict> after_moves_from(std::array<Node, 2> before) {
    const auto [first, second] = outcome_.positions;
    if (problem_.agents == 2 && first == second) {
      if (problem_.goal == Goal::meet) return Verdict::met;
      if (!problem_.may_share) return Verdict::collision;
    } else if (problem_.agents == 2 && first == before[1] && second == before[0]) {
      if (!problem_.may_cross) return Verdict::crossing;
    }
    for (int agent = 0; problem_.goal == Goal::find && agent < problem_.agents; ++agent) {
      if (outcome_.positions.at(agent) != trace_.instance.target) continue;
      outcome_.agent = agent;
      return Verdict::found;
    }
    return std::nullopt;
  }

  Verdict play() {
    const Round later_wake_up = std::max(wakes_[0], wakes_[1]);
    Round& round = outcome_.elapsed;
    while (true) {
      if (takes_bad_port(0, round) || takes_bad_port(1, round)) {
        ++round;
        return Verdict::bad_port;
      }
      if (is_unknown(round)) return Verdict::round_limit;
      if (!entry(0, round) && !entry(1, round)) {
        if (round >= later_wake_up) return when_all_have_stopped();
        round = later_wake_up;
        continue;
      }
      const std::array<Node, 2> before = outcome_.positions;
      for (const int agent : {0, 1}) {
        const Port port = entry(agent, round).value_or(stays);
        if (port != stays) enter(agent, graph_.neighbour(outcome_.positions.at(agent), port));
      }
      ++round;
      if (const std::optional<Verdict> verdict = after_moves_from(before)) return *verdict;
    }
  }

  const Trace& trace_;
  const Graph& graph_;
  const Problem& problem_;
  std::array<Round, 2> wakes_;
  std::array<std::vector<bool>, 2> seen_;
  Outcome outcome_;
};

}  // namespace

Outcome check(const Trace& trace) {
  require_valid(trace.instance);
  return TraceChecker(trace).judge();
}

}  // namespace pebblewalk
