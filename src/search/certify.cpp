#include "search/certify.hpp"

#include <algorithm>

#include "search/enumerate/census.hpp"
#include "search/enumerate/labellings.hpp"

namespace pebblewalk {

Certificate certify_sequence(CoverTime steps_to_cover, Node nodes, Round length,
                             const std::function<void(std::uint64_t)>& progress) {
  Certificate result{nodes, length};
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
