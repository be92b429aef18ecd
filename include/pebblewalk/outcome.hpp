#pragma once

#include <array>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "pebblewalk/basics.hpp"
#include "pebblewalk/graph.hpp"

namespace pebblewalk {

enum class Verdict : std::uint8_t {
  explored,
  collision,
  unvisited,
  bad_port,
  /// Proven: the whole state of the run repeated.
  non_terminating,
  /// Undecided: the run was cut short.
  round_limit,
  /// The agent's or the oracle's code threw, or broke a promise that the algorithm declares.
  algorithm_error,
  /// The agents swapped the ends of an edge, and the problem forbids that.
  crossing,
  /// Each pair is for one goal. The second says that all agents stopped short of it.
  met,
  not_met,
  found,
  not_found,
  achieved,
  not_achieved,
  /// No verdict has been given. `check` says so if no rule was broken, but the goal is known only
  /// to the algorithm's program.
  unjudged,
};

/// Whether the goal was reached.
constexpr bool is_success(Verdict verdict) {
  return verdict == Verdict::explored || verdict == Verdict::met || verdict == Verdict::found ||
         verdict == Verdict::achieved;
}

/// A verdict that is neither a success nor a failure is undecided.
constexpr bool is_failure(Verdict verdict) {
  return !is_success(verdict) && verdict != Verdict::round_limit && verdict != Verdict::unjudged;
}

/// The verdict as the command line spells it, such as "bad-port".
std::string_view name_of(Verdict verdict);

/// How a run ended.
struct Outcome {
  Verdict verdict = Verdict::unjudged;
  /// Rounds from the later wake-up to the end; 0 if the run ended before it.
  Round rounds = 0;
  /// Rounds from the earlier wake-up to the end. A collision or bad port is in the last of them.
  Round elapsed = 0;
  /// Where each agent is at the end. With one agent, both are its node.
  std::array<Node, 2> positions{};
  /// How many nodes each agent visited.
  std::array<Node, 2> visited{};
  /// In increasing order, the nodes that neither visited; for `Goal::explore_each`, that not both
  /// did.
  std::vector<Node> unvisited{};
  /// For bad_port and an agent's algorithm_error: which agent, 0 or 1. For found: the finder.
  int agent = 0;
  /// For bad_port: the port that the agent asked for.
  Port port = 0;
  /// For non_terminating: the state repeats after this many rounds.
  Round period = 0;
  /// For algorithm_error: what went wrong.
  std::string message{};
  /// A sentence on what the verdict takes on trust, or "" if nothing.
  std::string assumed{};

  bool operator==(const Outcome&) const = default;
};

}  // namespace pebblewalk
