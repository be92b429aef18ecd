#pragma once

#include <array>
#include <functional>
#include <memory>
#include <string>
#include <string_view>
#include <tuple>
#include <vector>

#include "pebblewalk/agent.hpp"
#include "pebblewalk/basics.hpp"
#include "pebblewalk/graph.hpp"
#include "pebblewalk/problem.hpp"

namespace pebblewalk {

namespace detail {
struct Hooks;
struct Runtime;
}  // namespace detail

/// All that an oracle sees. The delay is not among it.
struct Setting {
  const Graph& graph;
  /// With one agent, both are its start.
  Starts starts;
  Repairs repairs;
  /// For `Goal::find`, a node that is no start. For any other goal, an oracle finds no node here.
  Node target = 0;
  /// 0 for an agent that has no label.
  std::array<int, 2> labels{};

  /// A structured binding gives the first three members, however many there come to be.
  template <std::size_t index>
  [[nodiscard]] const auto& get() const {
    return std::get<index>(std::tie(graph, starts, repairs));
  }
};

/// Where a run has ended, for a goal of your own. With one agent, both entries are about it.
struct Ending {
  std::array<Node, 2> positions{};
  /// For each agent and node.
  std::array<std::vector<bool>, 2> visited{};
};

/// What an oracle decides. It arrives with `Pebble::none` on every node.
struct Placement {
  std::vector<Pebble> pebbles{};
  /// For reports only, as string literals: the oracle's case, and each agent's role.
  std::string_view case_name{};
  std::array<std::string_view, 2> roles{};
};

/// What an algorithm provides. The functions must be pure: `verify` calls them from many threads.
struct Definition {
  std::string name{};
  /// The colours that the oracle may use. With none, no oracle is needed.
  std::vector<Pebble> colours{};
  std::function<void(const Setting&, Placement&)> oracle{};
  /// The routine in which both agents wake.
  RoutineValue agent{};
  /// Names of the repairs that `--without` can switch off.
  std::vector<std::string> repairs{};
  /// Optional: why the algorithm does not apply to a graph, or "" if it does. The second argument
  /// names a node. The answer must not depend on ports or numbering.
  std::function<std::string(const Graph&, const std::function<std::string(Node)>&)> refusal{};
  /// Optional: a bound on the rounds, from the numbers of nodes and edges, which every run asserts.
  std::function<Round(Round, Round)> round_bound{};
  /// Not for you to set: what the library knows about a built-in algorithm. A copy keeps that
  /// knowledge until something other than its name is changed.
  std::shared_ptr<const detail::Hooks> hooks{};
  Problem problem{};
  /// Optional: which instances the algorithm claims to solve. It sees what the oracle sees.
  std::function<bool(const Setting&)> accepts{};
  /// Optional: a goal of your own, judged when all agents have stopped. It makes the problem's goal
  /// `Goal::custom`. Nodes are numbered as they are for the oracle.
  std::function<bool(const Setting&, const Ending&)> achieved{};
  /// Not for you to set: how its interpreter runs the algorithm, if it has one.
  std::shared_ptr<const detail::Runtime> interpreter{};
};

/// An oracle and an agent, ready to run.
class Algorithm {
 public:
  /// Throws std::invalid_argument if the name or the agent is missing, or the oracle of
  /// an algorithm with colours, or if the problem contradicts itself.
  explicit Algorithm(Definition definition);

  [[nodiscard]] const Definition& definition() const { return definition_; }

  /// Switches off the named repairs, or with "all" every one. Throws InputError on another name.
  [[nodiscard]] Repairs without(const std::vector<std::string>& names) const;

  /// Asks the oracle. It is shown the graph renumbered by a breadth-first search from the first
  /// start, so isomorphic instances get isomorphic placements whatever it does with node numbers.
  /// The graph must be connected. Throws OracleError.
  void place(const Setting& setting, Placement& placement) const;

 private:
  Definition definition_;
};

/// Two colours, any graph, at most 8m + 3 rounds.
const Algorithm& tandem();
/// The preprint's algorithm for any graph, repaired. Exponential time.
const Algorithm& three_colour();
/// The preprint's two-colour algorithm for bipartite graphs, repaired. Polynomial time.
const Algorithm& bipartite();
/// Two colours, any graph, at most 8m + 9 rounds, and never two moves in one round.
const Algorithm& relay();

}  // namespace pebblewalk

template <>
struct std::tuple_size<pebblewalk::Setting> : std::integral_constant<std::size_t, 3> {};
template <std::size_t index>
struct std::tuple_element<index, pebblewalk::Setting>
    : std::tuple_element<index, std::tuple<const pebblewalk::Graph&, const pebblewalk::Starts,
                                           const pebblewalk::Repairs>> {};
