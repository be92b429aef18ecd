#include "search/enumerate/symmetry.hpp"

#include <algorithm>
#include <mutex>

// nauty.h is C. It also takes many short names, which is why this file stays out of unity builds.
#define _Thread_local thread_local
#include <nauty.h>

namespace pebblewalk {
namespace {

/// One call of nauty, with the nodes of `fixed` in cells of their own.
class NautyCall {
 public:
  NautyCall(const AdjacencyRows& rows, std::span<const Node> fixed, bool canonical)
      : nodes_(static_cast<int>(rows.size())),
        words_(SETWORDSNEEDED(nodes_)),
        orbits_(rows.size()),
        canonical_(rows.size() * words_) {
    std::vector<setword> matrix(canonical_.size());
    std::vector<int> labels(fixed.begin(), fixed.end());
    for (int node = 0; node < nodes_; ++node) {
      if (std::ranges::count(fixed, static_cast<Node>(node)) == 0) labels.push_back(node);
      for (int other = 0; other < nodes_; ++other) {
        if ((rows[node] >> other & 1U) != 0) ADDONEARC(matrix.data(), node, other, words_);
      }
    }
    std::vector<int> cell_goes_on(rows.size(), 1);
    std::fill_n(cell_goes_on.begin(), fixed.size(), 0);
    cell_goes_on.back() = 0;

    DEFAULTOPTIONS_GRAPH(options);
    options.defaultptn = FALSE;
    options.getcanon = canonical ? TRUE : FALSE;
    statsblk statistics;
    // Not every build of nauty is thread-safe.
    static std::mutex one_at_a_time;
    const std::scoped_lock lock(one_at_a_time);
    densenauty(matrix.data(), labels.data(), cell_goes_on.data(), orbits_.data(), &options,
               &statistics, words_, nodes_, canonical_.data());
    nauty_freedyn();
    nautil_freedyn();
    naugraph_freedyn();
  }

  [[nodiscard]] std::vector<Node> orbits() const { return {orbits_.begin(), orbits_.end()}; }

  [[nodiscard]] AdjacencyRows canonical() const {
    AdjacencyRows rows(orbits_.size());
    for (int node = 0; node < nodes_; ++node) {
      const setword* row = &canonical_[static_cast<std::size_t>(node) * words_];
      for (int other = 0; other < nodes_; ++other) {
        if (ISELEMENT(row, other)) rows[node] |= std::uint64_t{1} << other;
      }
    }
    return rows;
  }

 private:
  int nodes_;
  int words_;
  std::vector<int> orbits_;
  std::vector<setword> canonical_;
};

}  // namespace

AdjacencyRows rows_of(const Graph& graph) {
  AdjacencyRows rows(graph.nodes());
  for (Node node = 0; node < graph.nodes(); ++node) {
    for (const Arc& arc : graph.arcs(node)) rows[node] |= std::uint64_t{1} << arc.to;
  }
  return rows;
}

Graph graph_of(const AdjacencyRows& rows) {
  std::vector<Edge> edges;
  for (Node node = 0; node < rows.size(); ++node) {
    for (Node lower = 0; lower < node; ++lower) {
      if ((rows[node] >> lower & 1U) != 0) edges.push_back({lower, node});
    }
  }
  return Graph::from_edges(static_cast<Node>(rows.size()), edges);
}

AdjacencyRows canonical_form(const AdjacencyRows& rows) {
  return NautyCall(rows, {}, true).canonical();
}

std::vector<Node> orbits_fixing(const AdjacencyRows& rows, std::span<const Node> fixed) {
  return NautyCall(rows, fixed, false).orbits();
}

}  // namespace pebblewalk
