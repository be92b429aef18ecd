#include "render/plot/separation.hpp"

#include <algorithm>
#include <memory>

#include "model/breadth_first.hpp"

namespace pebblewalk::render {
namespace {

/// Distances in the graph, which keeps as many of its searches as fit in about 300 MB.
class Distances {
 public:
  explicit Distances(const Graph& graph) : graph_(graph), searches_(graph.nodes()) {}

  /// If it must search, it does so from `from`.
  std::uint32_t between(Node from, Node to) {
    if (searches_[to]) return searches_[to]->distance(from);
    if (!searches_[from]) {
      if (graph_.port_to(from, to) != no_port) return 1;
      search(from);
    }
    return searches_[from]->distance(to);
  }

  [[nodiscard]] std::int64_t effort() const { return effort_; }

 private:
  void search(Node from) {
    constexpr std::int64_t max_kept = 36'000'000;
    kept_ += graph_.nodes();
    effort_ += graph_.nodes();
    if (kept_ > max_kept) {
      std::ranges::fill(searches_, nullptr);
      kept_ = graph_.nodes();
    }
    searches_[from] = std::make_unique<BreadthFirst>(graph_, std::initializer_list<Node>{from});
  }

  const Graph& graph_;
  std::vector<std::unique_ptr<BreadthFirst>> searches_;
  std::int64_t kept_ = 0;
  std::int64_t effort_ = 0;
};

}  // namespace

Separation separation_of(const Playback& playback, Round last, Round max_stretches,
                         std::int64_t effort) {
  const Round length = last / max_stretches + 1;
  Distances distances(playback.instance().graph);
  Separation separation;
  Starts nodes = playback.instance().starts;
  if (playback.agents() == 1) nodes[1] = playback.instance().target.value_or(nodes[0]);
  for (Round frame = 0; frame <= last; ++frame) {
    const Starts next{playback.after(0, frame, nodes[0]), playback.after(1, frame, nodes[1])};
    const bool begins = frame % length == 0;
    if (begins || distances.effort() < effort) {
      // A search from the agent that stays will serve again.
      const int still = next[0] == nodes[0] ? 0 : 1;
      const std::uint32_t distance = distances.between(nodes.at(still), nodes.at(1 - still));
      if (begins) separation.stretches.push_back({frame, distance, distance});
      Stretch& stretch = separation.stretches.back();
      stretch.least = std::min(stretch.least, distance);
      stretch.most = std::max(stretch.most, distance);
    } else {
      separation.complete = false;
    }
    nodes = next;
  }
  return separation;
}

}  // namespace pebblewalk::render
