#pragma once

#include <cstdint>

namespace pebblewalk {

enum class Goal : std::uint8_t {
  /// All agents stop, and each node was visited.
  explore,
  /// All agents stop, and each node was visited by every agent.
  explore_each,
  /// Both agents are on one node, which ends the run. A sleeper is on its node.
  meet,
  /// An agent is on the instance's target, which ends the run.
  find,
  /// All agents stop, and `Definition::achieved` holds.
  custom,
};

/// What an algorithm is to do, and under which rules. The default is the preprint's problem.
struct Problem {
  static constexpr int max_labels = 100'000;

  /// 1 or 2.
  int agents = 2;
  Goal goal = Goal::explore;
  /// Whether two agents may be on one node. `Goal::meet` implies it.
  bool may_share = false;
  /// Whether two agents may swap the ends of an edge.
  bool may_cross = true;
  /// An agent that asks for what it is not told is at fault.
  bool told_n = true;
  bool told_near = true;
  /// The agents have distinct labels from 1 to this; 0 if they have none.
  int labels = 0;
  /// Whether both agents always wake in the same round.
  bool simultaneous = false;
  /// Not for you to set: whether the definition has `accepts`.
  bool restricted = false;

  /// Whether an instance can have another delay than 0.
  [[nodiscard]] constexpr bool has_delays() const { return agents == 2 && !simultaneous; }

  bool operator==(const Problem&) const = default;
};

}  // namespace pebblewalk
