#include <algorithm>
#include <numeric>
#include <tuple>

#include "render/drawing/symbols.hpp"
#include "render/drawing/text.hpp"
#include "render/figure/canvas.hpp"
#include "support/numbers.hpp"

namespace pebblewalk::render {
namespace {

constexpr double labelled_cell = 66;
constexpr double min_ruled_cell = 14;

std::string whole_number(double value) { return std::to_string(std::llround(value)); }

// Where cells are too small to rule, neighbours of one tint in a row become one box.
void draw_cells(Canvas& canvas) {
  const Layout& layout = canvas.input.layout;
  const Scene& scene = canvas.input.scene;
  const bool ruled = canvas.scale >= min_ruled_cell;
  const double half = canvas.scale / 2 - (ruled ? 0.6 : 0);
  canvas.drawing.add(Box{Bounds{{}, layout.extent * canvas.scale}.grown(half + 3), {Ink::wall}, 3});

  std::vector<Node> nodes(layout.positions.size());
  std::iota(nodes.begin(), nodes.end(), 0);
  std::ranges::sort(nodes, {}, [&](Node node) {
    return std::tuple(layout.positions[node].y, layout.positions[node].x);
  });
  const auto continues = [&](Node left, Node right) {
    return !ruled && layout.positions[left] + Point{1, 0} == layout.positions[right] &&
           scene.visitors_of(left) == scene.visitors_of(right);
  };
  for (std::size_t first = 0, last = 0; first < nodes.size(); first = ++last) {
    while (last + 1 < nodes.size() && continues(nodes[last], nodes[last + 1])) ++last;
    const Ink tint = visitors_ink(scene.visitors_of(nodes[first]));
    canvas.drawing.add(
        Box{Bounds{canvas.place(nodes[first]), canvas.place(nodes[last])}.grown(half),
            {tint == Ink::none ? Ink::floor : tint},
            ruled ? 1.5 : 0});
  }
}

void draw_cell_ports(Canvas& canvas) {
  const Graph& graph = canvas.input.instance.graph;
  for (Node node = 0; node < graph.nodes(); ++node) {
    for (Port port = 0; port < graph.degree(node); ++port) {
      const Point at = canvas.curve(node, graph.neighbour(node, port)).at(0.385);
      const Label label{at, std::to_string(port), 10.5, Ink::faint};
      canvas.occupancy.claim(label.bounds());
      canvas.drawing.add(label);
    }
  }
}

bool is_named_by_cells(const Instance& instance) {
  for (Node node = 0; node < instance.graph.nodes(); ++node) {
    const auto [x, y] = instance.positions[node];
    if (instance.name(node) != whole_number(x) + ',' + whole_number(y)) return false;
  }
  return true;
}

// Cells named x,y get rulers; other names stand in the cells' corners.
void draw_cell_names(Canvas& canvas) {
  const Instance& instance = canvas.input.instance;
  const Layout& layout = canvas.input.layout;
  const auto add = [&](const Label& label) {
    canvas.occupancy.claim(label.bounds());
    canvas.drawing.add(label);
  };
  if (!is_named_by_cells(instance)) {
    for (Node node = 0; node < instance.graph.nodes(); ++node) {
      const Point at = canvas.place(node) + Point{-0.45, -0.38} * canvas.scale;
      add({at, shortened(instance.name(node), 4), 9, Ink::text, Align::left, true});
    }
    return;
  }
  const Point first = instance.positions[0] - layout.positions[0];
  const double outside = -canvas.scale / 2 - 13;
  for (int column = 0; column <= static_cast<int>(layout.extent.x); ++column) {
    add({{column * canvas.scale, outside}, whole_number(first.x + column), 11.5, Ink::text});
  }
  for (int row = 0; row <= static_cast<int>(layout.extent.y); ++row) {
    add({{outside + 4, row * canvas.scale},
         whole_number(first.y + row),
         11.5,
         Ink::text,
         Align::right});
  }
}

}  // namespace

void draw_grid(Canvas& canvas) {
  const auto& [instance, layout, scene, options] = canvas.input;
  const double side = std::max(layout.extent.x, layout.extent.y) + 1;
  canvas.scale = options.names || options.ports ? labelled_cell
                                                : std::clamp(std::floor(1150 / side), 1.0, 32.0);
  canvas.ring = std::max(canvas.scale * 0.25, 6.0);
  draw_cells(canvas);
  for (Node node = 0; node < instance.graph.nodes(); ++node) {
    if (scene.pebble(node) == Pebble::none) continue;
    const Point at = canvas.place(node);
    const double radius = canvas.scale * (canvas.scale < min_ruled_cell ? 0.22 : 0.15);
    canvas.drawing.add(pebble_mark(scene.pebble(node), at, radius));
    if (canvas.scale >= min_ruled_cell) canvas.occupancy.claim(Bounds{at, at}.grown(radius), 3);
  }
  if (options.ports) draw_cell_ports(canvas);
  if (options.names) draw_cell_names(canvas);
}

}  // namespace pebblewalk::render
