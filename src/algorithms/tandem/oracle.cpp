#include "algorithms/tandem/oracle.hpp"

#include "algorithms/roles.hpp"
#include "algorithms/tandem/layers.hpp"
#include "model/breadth_first.hpp"
#include "model/distances.hpp"

// The seeker starts on x and the waiter on y. They meet over a path y - u - v with v not adjacent
// to y. The oracle chooses one or two roots, u first, so that y gets no pebble and x gets one, and
// a root colour that keeps the seeker's probes off y. docs/tandem-proof.md has the proof.
namespace pebblewalk::tandem_parts {
namespace {

/// A node with its neighbours.
class Neighbourhood {
 public:
  Neighbourhood(const Graph& graph, Node centre) : graph_(graph), holds_(graph.nodes(), false) {
    holds_[centre] = true;
    for (const Arc& arc : graph.arcs(centre)) holds_[arc.to] = true;
  }

  /// The lowest port of `node` that leads out of the neighbourhood, or no_port.
  [[nodiscard]] Port way_out(Node node) const {
    for (Port port = 0; port < graph_.degree(node); ++port) {
      if (!holds_[graph_.neighbour(node, port)]) return port;
    }
    return no_port;
  }

 private:
  const Graph& graph_;
  Scratch<bool> holds_;
};

class Oracle {
 public:
  Oracle(const Setting& setting, Placement& placement)
      : setting_(setting), graph_(setting.graph), placement_(placement) {}

  void place() {
    const auto [first, second] = setting_.starts;
    if (graph_.nodes() == 2) {
      placement_.case_name = "two nodes";
    } else if (graph_.port_to(first, second) == no_port) {
      place_apart(first, second);
    } else if (is_hub(graph_, first) && is_hub(graph_, second)) {
      place_two_hubs(first, second);
    } else if (!place_adjacent(first, second) && !place_adjacent(second, first)) {
      place_twins(first, second);
    }
  }

 private:
  void place_apart(Node x, Node y) {
    const Distances from_x(graph_, {x});
    const Node u = step_towards(graph_, from_x, y);
    if (from_x.distance(y) % 3 == 2) {
      // With u alone, x would be in layer 1.
      lay_layers({u, step_towards(graph_, from_x, u)}, Pebble::red);
      name_case("apart, two roots", x);
    } else {
      lay_layers({u}, Pebble::red);
      name_case("apart, one root", x);
    }
  }

  bool place_adjacent(Node x, Node y) {
    const Port to_v = Neighbourhood(graph_, y).way_out(x);
    if (to_v == no_port) return false;
    lay_layers({x}, colour_that_finds(to_v, graph_.port_to(x, y)));
    name_case("adjacent", x);
    return true;
  }

  void place_twins(Node first, Node second) {
    const Neighbourhood shared(graph_, first);
    const Arc* to_w = graph_.arcs(first).data();
    while (shared.way_out(to_w->to) == no_port) ++to_w;
    const Node w = to_w->to;

    const auto steps_from_first = [&](Port port) {
      return (port - to_w->entry + graph_.degree(w)) % graph_.degree(w);
    };
    const bool v_comes_first =
        steps_from_first(shared.way_out(w)) < steps_from_first(graph_.port_to(w, second));
    const Node x = v_comes_first ? first : second;
    const Node y = v_comes_first ? second : first;
    lay_layers({w, x}, colour_that_finds(graph_.port_to(x, w), graph_.port_to(x, y)));
    name_case("twins", x);
  }

  // The seeker sweeps all its ports; a red pebble warns it that the next one is y's.
  void place_two_hubs(Node x, Node y) {
    const Port to_y = graph_.port_to(x, y);
    placement_.pebbles[x] = to_y > 0 ? Pebble::red : Pebble::blue;
    placement_.pebbles[graph_.neighbour(x, to_y > 0 ? to_y - 1 : 1)] = Pebble::red;
    name_case("two hubs", x);
  }

  // The seeker probes upward from red and downward from blue.
  static Pebble colour_that_finds(Port sought, Port to_y) {
    return sought < to_y ? Pebble::red : Pebble::blue;
  }

  void lay_layers(std::initializer_list<Node> roots, Pebble root_colour) {
    const Distances search(graph_, roots);
    const std::array pebbles{pebble_of_layer(0, root_colour), pebble_of_layer(1, root_colour),
                             pebble_of_layer(2, root_colour)};
    for (Node node = 0; node < graph_.nodes(); ++node) {
      placement_.pebbles[node] = pebbles[search.distance(node) % 3];
    }
  }

  void name_case(std::string_view name, Node x) {
    placement_.case_name = name;
    placement_.roles = roles_by_start(setting_.starts, x, "seeker", "waiter");
  }

  const Setting& setting_;
  const Graph& graph_;
  Placement& placement_;
};

}  // namespace

void place_pebbles(const Setting& setting, Placement& placement) {
  Oracle(setting, placement).place();
}

}  // namespace pebblewalk::tandem_parts
