#include "search/shrink.hpp"

#include <algorithm>
#include <memory>
#include <utility>

#include "model/breadth_first.hpp"
#include "model/port_lists.hpp"
#include "model/runtime.hpp"
#include "model/structure.hpp"
#include "model/validate.hpp"
#include "search/enumerate/setups.hpp"

// Greedy shrinking: remove nodes, in ever smaller blocks, or an edge, or contract one, and keep
// what still fails. The oracle places its pebbles afresh each time. A small graph that passes with
// the ports and starts it inherits is tried with others too.
namespace pebblewalk {
namespace {

template <typename T>
std::vector<T> entries_at(const std::vector<T>& entries, const std::vector<Node>& nodes) {
  std::vector<T> chosen;
  for (std::size_t index = 0; index < nodes.size() && !entries.empty(); ++index) {
    chosen.push_back(entries[nodes[index]]);
  }
  return chosen;
}

class Shrinker {
 public:
  Shrinker(const Engine& engine, const Algorithm& algorithm, const VerifyOptions& options,
           Instance& failing, const Poll& poll)
      : algorithm_(algorithm),
        checker_(engine.checker(algorithm, options, [this] { charge(0); }, {})),
        best_(failing),
        poll_(poll) {}

  void shrink() {
    try {
      while (remove_nodes() || remove_or_contract_edges()) {
      }
    } catch (const EffortSpent&) {  // NOLINT(*-empty-catch): the best so far is the result
    }
  }

 private:
  struct EffortSpent {};

  static constexpr Node max_nodes_relabelled = 10;
  static constexpr std::uint64_t relabellings = 64;

  void charge(std::int64_t units) {
    own_effort_ += units;
    if (own_effort_ + checker_->effort() > limits_of(algorithm_).effort_of_shrinking)
      throw EffortSpent();
    if (poll_) poll_();
  }

  bool remove_nodes() {
    const BreadthFirst search(best_.graph, {best_.starts[0], best_.starts[1]});
    const std::span<const Node> order = search.order();
    for (std::size_t block = order.size() / 2; block > 0; block /= 2) {
      for (std::size_t end = order.size(); end >= block; end -= block) {
        PortLists lists = port_lists(best_.graph);
        for (const Node node : order.subspan(end - block, block)) isolate(lists, node);
        if (adopts(lists)) return true;
      }
    }
    return false;
  }

  // One pass, which goes on after a success: the edges before it will mostly fail again.
  bool remove_or_contract_edges() {
    bool has_shrunk = false;
    for (Node node = 0; node < best_.graph.nodes(); ++node) {
      for (Port port = 0; node < best_.graph.nodes() && port < best_.graph.degree(node);) {
        if (removes_or_contracts(node, best_.graph.neighbour(node, port))) {
          has_shrunk = true;
        } else {
          ++port;
        }
      }
    }
    return has_shrunk;
  }

  bool removes_or_contracts(Node node, Node other) {
    PortLists lists = port_lists(best_.graph);
    cut(lists, node, other);
    if (node < other && adopts(lists)) return true;
    contract(lists, node, other);
    return adopts(lists);
  }

  // Keeps the largest component of `lists`, and makes it the best instance if it can fail.
  bool adopts(const PortLists& lists) {
    const Graph graph = Graph::from_ports(lists);
    charge(4 * (graph.nodes() + static_cast<std::int64_t>(graph.edges())));
    const Components components = components_of(graph);
    const auto largest = std::ranges::max_element(components.sizes) - components.sizes.begin();
    std::vector<Node> kept;
    for (Node node = 0; node < graph.nodes(); ++node) {
      if (components.of_node[node] == largest) kept.push_back(node);
    }
    Instance smaller{.graph = renumbered(graph, kept),
                     .algorithm = best_.algorithm,
                     .without = best_.without,
                     .names = entries_at(best_.names, kept),
                     .positions = entries_at(best_.positions, kept),
                     .problem = best_.problem};
    if (kept.size() < 2 || !refusal_of(algorithm_, smaller).empty()) return false;
    bool keeps_setup = true;
    const auto renumber = [&](Node& node) {
      node = static_cast<Node>(std::ranges::find(kept, node) - kept.begin());
      keeps_setup = keeps_setup && node < kept.size();
    };
    Setup setup = Setup::of(best_);
    std::ranges::for_each(setup.starts, renumber);
    if (best_.target) renumber(setup.target);
    setup.apply_to(smaller);
    if (!(keeps_setup && fails(smaller)) && !fails_relabelled(smaller)) return false;
    best_ = std::move(smaller);
    return true;
  }

  bool fails_relabelled(Instance& instance) {
    const Node nodes = instance.graph.nodes();
    const Setups setups(instance.problem, nodes);
    for (std::uint64_t seed = 0; seed < relabellings && nodes <= max_nodes_relabelled; ++seed) {
      for (std::uint64_t number = 0; number < setups.sample_size(); ++number) {
        setups.sampled(seed, number).apply_to(instance);
        if (fails(instance)) return true;
      }
      shuffle_ports(instance.graph, seed);
    }
    return false;
  }

  bool fails(Instance& instance) {
    const CheckResult result = checker_->check(instance);
    instance.delay = result.delay;
    return result.kind == CheckResult::Kind::fails;
  }

  const Algorithm& algorithm_;
  std::unique_ptr<Checker> checker_;
  Instance& best_;
  const Poll& poll_;
  std::int64_t own_effort_ = 0;
};

}  // namespace

void shrink(const Engine& engine, const Algorithm& algorithm, const VerifyOptions& options,
            Instance& failing, const Poll& poll) {
  Shrinker(engine, algorithm, options, failing, poll).shrink();
}

}  // namespace pebblewalk
