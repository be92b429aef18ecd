#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "pebblewalk/basics.hpp"
#include "pebblewalk/graph.hpp"
#include "pebblewalk/problem.hpp"

namespace pebblewalk {

/// A place in a drawing; y grows downward, as the rows of a map do.
struct Point {
  double x = 0;
  double y = 0;

  bool operator==(const Point&) const = default;
};

inline constexpr Round longest_delay = 1'000'000'000'000'000'000;

/// All that decides a run. Each vector is empty or has one entry a node.
struct Instance {
  Graph graph{};
  /// With one agent, only the first counts.
  Starts starts{0, 1};
  /// The second agent wakes this many rounds after the first; before it, if negative.
  Round delay = 0;
  /// The algorithm that the instance is meant for, if it says.
  std::string algorithm{};
  /// Names of the repairs to switch off.
  std::vector<std::string> without{};
  /// If given, replaces the oracle's placement.
  std::vector<Pebble> pebbles{};
  std::vector<std::string> names{};
  std::vector<Point> positions{};
  /// To run an algorithm, leave it as it is, or only forbid crossing: the algorithm has the rest.
  Problem problem{};
  /// For `Goal::find`. By default, the node that is farthest from the starts.
  std::optional<Node> target{};
  /// Where the problem has labels. By default, 1 and 2.
  std::array<int, 2> labels{};

  /// The node's name, or its number where there are no names.
  [[nodiscard]] std::string name(Node node) const {
    return names.empty() ? std::to_string(node) : names[node];
  }

  bool operator==(const Instance&) const = default;
};

/// The entry of a trace for a round in which the agent stays.
inline constexpr Port stays = -1;

/// A routine of an agent's program, as a trace tells of it.
struct RoutineNote {
  std::string name{};
  std::string phase{};
  std::string purpose{};

  bool operator==(const RoutineNote&) const = default;
};

/// From entry `from` of its moves on, an agent is in `Trace::routines[routine]`.
struct RoutineSpan {
  Round from = 0;
  std::uint32_t routine = 0;

  bool operator==(const RoutineSpan&) const = default;
};

/// What an agent noted as it decided on entry `at` of its moves.
struct AgentNote {
  Round at = 0;
  std::string text{};

  bool operator==(const AgentNote&) const = default;
};

/// A run, move by move. Only `instance`, `moves` and `running` bear on the verdict.
struct Trace {
  Instance instance{};
  /// For each agent and each round from its wake-up until it stops: the port taken, or `stays`.
  std::array<std::vector<Port>, 2> moves{};
  /// True for an agent that had not stopped where the trace ends.
  std::array<bool, 2> running{};
  std::array<std::string, 2> roles{};
  std::vector<RoutineNote> routines{};
  std::array<std::vector<RoutineSpan>, 2> spans{};
  /// The same for the innermost helper that an agent is in. The name "" stands for none.
  std::vector<std::string> helpers{};
  std::array<std::vector<RoutineSpan>, 2> helper_spans{};
  std::array<std::vector<AgentNote>, 2> notes{};

  bool operator==(const Trace&) const = default;
};

}  // namespace pebblewalk
