#include <algorithm>

#include "render/drawing/symbols.hpp"
#include "render/drawing/text.hpp"
#include "render/figure/canvas.hpp"
#include "render/layout/steps.hpp"

namespace pebblewalk::render {
namespace {

constexpr double labelled_scale = 108;
constexpr double labelled_radius = 12.5;
constexpr double widest_unlabelled = 1100;
constexpr double port_size = 11.5;

void draw_edges(Canvas& canvas, double radius) {
  const Pen pen{Ink::none, Ink::edge, std::min(0.25 + radius / 10, 1.5)};
  for (const auto [from, to] : edges_of(canvas.input.instance.graph)) {
    canvas.drawing.add(Stroke{canvas.curve(from, to), pen});
  }
  for (int agent = 0; agent < std::ssize(canvas.input.scene.agents); ++agent) {
    const AgentShown& shown = canvas.input.scene.agents[agent];
    if (shown.before == shown.node) continue;
    canvas.drawing.add(
        Stroke{canvas.curve(shown.before, shown.node), {Ink::none, agent_ink(agent), 2.2}});
  }
}

void draw_nodes(Canvas& canvas, double radius) {
  const Scene& scene = canvas.input.scene;
  for (Node node = 0; node < canvas.input.instance.graph.nodes(); ++node) {
    const Point at = canvas.place(node);
    if (scene.pebble(node) == Pebble::none) {
      canvas.drawing.add(Disc{at, radius, {Ink::paper, Ink::faint, std::min(radius / 3, 1.4)}});
    } else {
      canvas.drawing.add(pebble_mark(scene.pebble(node), at, radius));
    }
    canvas.occupancy.claim(Bounds{at, at}.grown(radius * 1.1), 3);
  }
}

// A port stands on its edge, as close to its node as the other labels allow.
void draw_ports(Canvas& canvas) {
  const Graph& graph = canvas.input.instance.graph;
  for (Node node = 0; node < graph.nodes(); ++node) {
    const double nearest = canvas.ring + (canvas.input.scene.is_marked(node) ? 20 : 10);
    for (Port port = 0; port < graph.degree(node); ++port) {
      const Curve curve = canvas.curve(node, graph.neighbour(node, port));
      std::vector<Point> centres{curve.at(std::min(nearest / curve.length(), 0.42))};
      for (int step = 1; step < 30 && nearest + 4 * step < curve.length() / 2 - 8; ++step) {
        centres.push_back(curve.at((nearest + 4 * step) / curve.length()));
      }
      const std::string text = std::to_string(port);
      const Point size{text_width(text, port_size) + 5, port_size + 1};
      const Point at = canvas.occupancy.claim_best(centres, size);
      canvas.drawing.add(Box{Bounds::around(at, size), {Ink::paper}, 5});
      canvas.drawing.add(Label{at, text, port_size, Ink::faint});
    }
  }
}

void claim_edges(Canvas& canvas) {
  for (const auto [from, to] : edges_of(canvas.input.instance.graph)) {
    const Curve curve = canvas.curve(from, to);
    const int pieces = static_cast<int>(std::min(curve.length() / 8, 100.0));
    for (int piece = 1; piece < pieces; ++piece) {
      canvas.occupancy.claim(Bounds::around(curve.at(1.0 * piece / pieces), {6, 6}), 0.3);
    }
  }
}

void draw_names(Canvas& canvas) {
  const Instance& instance = canvas.input.instance;
  std::vector<std::string> names;
  names.reserve(instance.graph.nodes());
  double widest = 0;
  for (Node node = 0; node < instance.graph.nodes(); ++node) {
    widest =
        std::max(widest, text_width(names.emplace_back(shortened(instance.name(node), 32)), 1));
  }
  const double size_inside = std::min(13.0, 1.45 * labelled_radius / std::max(widest, 0.1));
  for (Node node = 0; node < names.size(); ++node) {
    const Pebble pebble = canvas.input.scene.pebble(node);
    Label label{canvas.place(node), names[node], 12.5, Ink::text, Align::centre, true};
    if (size_inside >= 10) {
      label.size =
          pebble == Pebble::green && label.text.size() > 1 ? size_inside * 0.8 : size_inside;
      if (pebble != Pebble::none) label.ink = Ink::white;
    } else {
      const double reach = canvas.ring + (canvas.input.scene.is_marked(node) ? 15 : 3);
      label.at = canvas.occupancy.claim_beside(label.at, reach, label.bounds().size());
      canvas.drawing.add(Box{label.bounds(), {Ink::paper}, 4});
    }
    canvas.drawing.add(label);
  }
}

}  // namespace

void draw_network(Canvas& canvas) {
  const auto& [instance, layout, scene, options] = canvas.input;
  const bool labelled = options.names || options.ports;
  const double side = std::max({layout.extent.x, layout.extent.y, 1.0});
  canvas.scale = labelled ? labelled_scale : std::min(widest_unlabelled / side, 64.0);
  const double radius = labelled ? labelled_radius : std::clamp(canvas.scale * 0.25, 1.2, 9.0);
  canvas.ring = std::max(radius * 1.6, 6.0);

  for (Node node = 0; node < instance.graph.nodes(); ++node) {
    const Ink tint = visitors_ink(scene.visitors_of(node));
    if (tint == Ink::none) continue;
    canvas.drawing.add(Disc{canvas.place(node), std::max(radius * 1.6, radius + 2), {tint}});
  }
  draw_edges(canvas, radius);
  draw_nodes(canvas, radius);
  if (options.ports) draw_ports(canvas);
  if (labelled) claim_edges(canvas);
  if (options.names) draw_names(canvas);
}

}  // namespace pebblewalk::render
