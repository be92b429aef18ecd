#include "search/hunt/setups.hpp"

#include <algorithm>
#include <array>
#include <functional>

#include "model/breadth_first.hpp"
#include "model/port_lists.hpp"
#include "model/structure.hpp"
#include "search/enumerate/setups.hpp"

namespace pebblewalk::hunt {
namespace {

/// Bigger is better.
using Score = std::function<std::int64_t(Node)>;

/// A random one of the best nodes that are not taken.
Node best_node(const Graph& graph, const Score& score, Starts taken, Random& random) {
  std::vector<Node> best;
  std::int64_t highest = 0;
  for (Node node = 0; node < graph.nodes(); ++node) {
    if (std::ranges::count(taken, node) > 0) continue;
    const std::int64_t points = score(node);
    if (best.empty() || points > highest) {
      best.clear();
      highest = points;
    }
    if (points == highest) best.push_back(node);
  }
  return best[random.below(best.size())];
}

/// A node that stands in some relation to `taken[0]`, or in none.
Node related_node(const Graph& graph, Starts taken, Random& random) {
  const BreadthFirst search(graph, {taken[0]});
  const auto distance = [&](Node node) -> std::int64_t { return search.distance(node); };
  const auto likeness = [&](Node node) {
    std::int64_t points = 0;
    for (const Arc& arc : graph.arcs(node)) points += distance(arc.to) <= 1 ? 1 : -1;
    return points;
  };
  const std::int64_t wanted =
      1 + static_cast<std::int64_t>(random.below(search.distance(search.order().back())));
  const std::array<Score, 6> scores{[](Node /*node*/) { return 0; },
                                    [&](Node node) { return graph.degree(node); },
                                    [&](Node node) { return -distance(node); },
                                    [&](Node node) { return -std::abs(distance(node) - wanted); },
                                    distance,
                                    likeness};
  return best_node(graph, scores.at(random.below(scores.size())), taken, random);
}

}  // namespace

void draw_setup(Instance& instance, Random& random) {
  const Graph& graph = instance.graph;
  const auto sign = static_cast<std::int64_t>(random.below(3)) - 1;
  const Node first = best_node(
      graph, [&](Node node) { return sign * graph.degree(node); }, {no_node, no_node}, random);
  Starts starts{first, first};
  if (instance.problem.agents == 2) starts[1] = related_node(graph, starts, random);
  if (random.below(2) == 0) std::swap(starts[0], starts[1]);

  const Setups setups(instance.problem, graph.nodes());
  Setup setup = setups.variant(starts, random.below(setups.variants()));
  if (instance.problem.goal == Goal::find) setup.target = related_node(graph, starts, random);
  setup.apply_to(instance);
}

void draw_ports(Instance& instance, Random& random) {
  // One time in six they stay as they are, which for a family is by the nodes' numbers.
  const std::uint64_t kind = random.below(6);
  if (kind == 0) return;
  shuffle_ports(instance.graph, random.next());
  if (kind < 3) return;
  const Graph& graph = instance.graph;
  const BreadthFirst search(graph, {instance.starts.at(random.below(2))});
  const std::int64_t sign = random.below(2) == 0 ? 1 : -1;
  const auto rank = [&](Node node) {
    const std::array<std::int64_t, 3> ranks{node, graph.degree(node), search.distance(node)};
    return sign * ranks.at(kind - 3);
  };
  PortLists lists = port_lists(graph);
  for (std::vector<Node>& list : lists) std::ranges::stable_sort(list, {}, rank);
  instance.graph = Graph::from_ports(lists);
}

}  // namespace pebblewalk::hunt
