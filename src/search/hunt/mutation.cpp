#include "search/hunt/mutation.hpp"

#include <algorithm>
#include <array>

#include "model/breadth_first.hpp"
#include "model/port_lists.hpp"
#include "search/enumerate/setups.hpp"
#include "search/hunt/shapes.hpp"

namespace pebblewalk::hunt {
namespace {

class Mutator {
 public:
  Mutator(const Instance& parent, Random& random)
      : problem_(parent.problem),
        lists_(port_lists(parent.graph)),
        setup_(Setup::of(parent)),
        random_(random) {}

  void mutate(bool may_reshape) {
    static constexpr std::array changes{
        &Mutator::move_port,   &Mutator::move_port,     &Mutator::reorder_ports,
        &Mutator::move_marker, &Mutator::change_labels, &Mutator::add_edge,
        &Mutator::remove_edge, &Mutator::move_edge,     &Mutator::add_node,
        &Mutator::remove_node, &Mutator::move_node,     &Mutator::move_node};
    constexpr std::size_t keep_the_shape = 5;
    (this->*changes.at(random_.below(may_reshape ? changes.size() : keep_the_shape)))();
  }

  [[nodiscard]] std::optional<Instance> result() const {
    Instance child{.graph = Graph::from_ports(lists_), .problem = problem_};
    if (BreadthFirst(child.graph, {0}).order().size() != nodes()) return std::nullopt;
    setup_.apply_to(child);
    return child;
  }

 private:
  [[nodiscard]] Node nodes() const { return static_cast<Node>(lists_.size()); }
  [[nodiscard]] bool is_marked(Node node) const {
    return std::ranges::count(setup_.starts, node) > 0 ||
           (problem_.goal == Goal::find && node == setup_.target);
  }
  Node any_node() { return static_cast<Node>(random_.below(nodes())); }
  /// The node itself, if it has no edge.
  Node beside(Node node) {
    const std::vector<Node>& list = lists_[node];
    return list.empty() ? node : list[random_.below(list.size())];
  }
  /// Most of what an algorithm decides, it decides near the starts.
  Node telling_node() {
    const std::uint64_t steps = random_.below(4);
    if (steps == 3) return any_node();
    Node node = setup_.starts.at(random_.below(2));
    for (std::uint64_t step = 0; step < steps; ++step) node = beside(node);
    return node;
  }

  /// Gives `to` a port at `from`: often the first or the last.
  void insert(Node from, Node to) {
    std::vector<Node>& list = lists_[from];
    const std::array places{std::uint64_t{0}, std::uint64_t{list.size()},
                            random_.below(list.size() + 1)};
    list.insert(list.begin() + static_cast<std::ptrdiff_t>(places.at(random_.below(3))), to);
  }
  void join(Node one, Node other) {
    if (one == other || std::ranges::count(lists_[one], other) > 0) return;
    insert(one, other);
    insert(other, one);
  }

  void move_port() {
    const Node node = telling_node();
    const Node start = setup_.starts.at(random_.below(2));
    const Node other = random_.below(2) == 0 && start != node ? start : beside(node);
    const Node moved = std::ranges::count(lists_[node], other) > 0 ? other : beside(node);
    if (std::erase(lists_[node], moved) > 0) insert(node, moved);
  }

  void reorder_ports() {
    std::vector<Node>& list = lists_[telling_node()];
    if (random_.below(2) == 0) {
      std::ranges::reverse(list);
    } else {
      random_.shuffle(std::span(list));
    }
  }

  /// Moves a start or the target, or exchanges the starts.
  void move_marker() {
    const std::uint64_t which = random_.below(problem_.goal == Goal::find ? 3 : 2);
    Node& marker = which < 2 ? setup_.starts.at(which) : setup_.target;
    const Node node = random_.below(2) == 0 ? beside(marker) : any_node();
    if (is_marked(node)) {
      std::swap(setup_.starts[0], setup_.starts[1]);
    } else if (which < 2 && problem_.agents == 1) {
      setup_.starts = {node, node};
    } else {
      marker = node;
    }
  }

  void change_labels() {
    if (problem_.labels == 0) {
      move_marker();
      return;
    }
    const Setups setups(problem_, nodes());
    setup_.labels = setups.variant(setup_.starts, random_.below(setups.variants())).labels;
  }

  void add_edge() {
    const Node node = telling_node();
    join(node, any_node());
  }

  void remove_edge() {
    const Node node = telling_node();
    cut(lists_, node, beside(node));
  }

  void move_edge() {
    const Node node = any_node();
    cut(lists_, node, beside(node));
    join(node, telling_node());
  }

  /// As a leaf, in the middle of an edge, or as a twin.
  void add_node() {
    const Node near = telling_node();
    const Node added = nodes();
    const std::uint64_t kind = random_.below(4);
    lists_.emplace_back();
    if (kind == 0 && !lists_[near].empty()) {
      const Node far = beside(near);
      std::ranges::replace(lists_[near], far, added);
      std::ranges::replace(lists_[far], near, added);
      lists_[added] = {near};
      insert(added, far);
    } else if (kind == 1) {
      for (const Node other : lists_[near]) join(added, other);
      if (random_.below(2) == 0) join(added, near);
    } else {
      join(added, near);
    }
  }

  void remove_node() {
    const Node removed = any_node();
    if (is_marked(removed) || nodes() == 2) return;
    if (const Node kept = beside(removed); kept != removed) contract(lists_, kept, removed);
    lists_.erase(lists_.begin() + removed);
    const auto renumber = [removed](Node& node) { node -= node > removed ? 1 : 0; };
    for (std::vector<Node>& list : lists_) std::ranges::for_each(list, renumber);
    std::ranges::for_each(setup_.starts, renumber);
    renumber(setup_.target);
  }

  void move_node() {
    remove_node();
    add_node();
  }

  Problem problem_;
  PortLists lists_;
  Setup setup_;
  Random& random_;
};

}  // namespace

std::optional<Instance> mutated(const Instance& parent, bool may_reshape, Random& random) {
  constexpr std::uint64_t most_changes = 3;
  Mutator mutator(parent, random);
  for (std::uint64_t left = any_scale(random, most_changes); left > 0; --left)
    mutator.mutate(may_reshape);
  return mutator.result();
}

}  // namespace pebblewalk::hunt
