#pragma once

#include <cstdint>
#include <ostream>

#include "render/drawing/drawing.hpp"
#include "render/figure/scene.hpp"
#include "render/layout/layout.hpp"

namespace pebblewalk::render {

struct FigureOptions {
  bool names = true;
  bool ports = true;
  /// The sentence and the legend.
  bool caption = true;
};

struct FigureInput {
  const Instance& instance;
  const Layout& layout;
  const Scene& scene;
  FigureOptions options{};
};

/// Whether a figure with names and ports would still be of a size to look at.
bool has_room_for_labels(const Layout& layout);

Drawing draw_figure(const FigureInput& input);

/// For neato, with the nodes pinned to the layout.
void write_dot(std::ostream& out, const FigureInput& input);

}  // namespace pebblewalk::render
