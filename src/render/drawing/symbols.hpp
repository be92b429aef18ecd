#pragma once

#include <functional>
#include <string>
#include <vector>

#include "render/drawing/drawing.hpp"

// The marks that all figures share.
namespace pebblewalk::render {

/// A regular polygon whose first corner lies in the direction `turn`.
Path polygon(Point centre, double radius, int corners, double turn, Pen pen);
/// Each colour has a regular polygon of its own. `size` makes it look as large as a unit disc.
struct PebbleShape {
  int corners = 0;
  double turn = 0;
  double size = 0;
};
PebbleShape pebble_shape(Pebble colour);

/// About as large as a disc of this radius.
Path pebble_mark(Pebble pebble, Point centre, double radius);
/// Points along `heading`, whose length is half the arrow's.
Path arrow_mark(Point centre, Point heading, Ink ink);
Path crash_mark(Point centre, double radius);
Disc missed_mark(Point centre, double radius);
/// Where the agents met, or one found the target.
Disc goal_mark(Point centre, double radius);

/// A word on a colour, or if `hollow` in it.
struct Tag {
  std::string text;
  Ink ink = Ink::text;
  bool hollow = false;

  [[nodiscard]] Point size() const;
  void draw(Drawing& drawing, Point centre) const;
};

struct LegendItem {
  /// Draws a symbol of about 14 pixels around a point.
  std::function<void(Drawing&, Point)> symbol;
  std::string text;
};

/// Items that share a row if they can.
using LegendGroup = std::vector<LegendItem>;

LegendItem swatch_item(Ink ink, std::string text);

/// These go below all that is drawn so far, centred, and wrap to its width.
void add_caption(Drawing& drawing, const std::string& caption);
void add_legend(Drawing& drawing, const std::vector<LegendGroup>& groups);

}  // namespace pebblewalk::render
