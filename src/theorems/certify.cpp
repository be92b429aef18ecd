#include "theorems/certify.hpp"

#include <algorithm>

#include "algorithms/bipartite/sequence.hpp"
#include "verify/enumerate/census.hpp"
#include "verify/enumerate/labellings.hpp"

namespace pebblewalk {
namespace {

using bipartite_parts::Sequence;

std::optional<Round> steps_to_cover(const Graph& graph, Node start, Round length) {
  Sequence sequence(graph.nodes());
  Arc at{start, Sequence::first_entry};
  std::uint64_t unvisited =
      ((std::uint64_t{1} << graph.nodes()) - 1) & ~(std::uint64_t{1} << start);
  for (Round step = 1; step <= length; ++step) {
    at = graph.arcs(at.to)[sequence.next_port(at.entry, graph.degree(at.to))];
    unvisited &= ~(std::uint64_t{1} << at.to);
    if (unvisited == 0) return step;
  }
  return std::nullopt;
}

}  // namespace

Certificate certify_sequence(Node nodes, std::optional<Round> length,
                             const std::function<void(std::uint64_t)>& progress) {
  Certificate result{nodes, length.value_or(Sequence::laps(nodes) * Sequence::steps_a_lap(nodes))};
  for (Graph& graph : connected_graphs({nodes, nodes, std::uint64_t{nodes} * nodes, true})) {
    ++result.graphs;
    Labellings labellings(std::move(graph), 1);
    labellings.seek(0);
    for (std::uint64_t index = 0; index < labellings.size(); ++index) {
      if (index > 0) labellings.advance(1);
      constexpr std::uint64_t walks_between_reports = 1U << 16U;
      if (++result.walks % walks_between_reports == 0 && progress) progress(result.walks);
      const Node start = labellings.starts()[0];
      const std::optional<Round> steps = steps_to_cover(labellings.graph(), start, result.length);
      if (!steps) {
        result.counterexample = Instance{labellings.graph(), {start, (start + 1) % nodes}};
        return result;
      }
      result.longest_cover = std::max(result.longest_cover, *steps);
    }
  }
  return result;
}

}  // namespace pebblewalk
