#pragma once

#include <optional>
#include <span>
#include <string_view>
#include <utility>
#include <vector>

#include "pebblewalk/instance.hpp"

namespace pebblewalk::io {

/// For coordinates whose y grows upward. Subtracting, unlike negating, never gives -0.
constexpr Point flipped(Point point) { return {point.x, 0 - point.y}; }

/// A position for every node, those without one being put beside a neighbour; or none at all, if
/// fewer than half are known or all are the same.
std::vector<Point> completed_positions(const Graph& graph,
                                       std::span<const std::pair<Node, Point>> known);

/// Gathers one node's position from attributes such as x, y, Latitude, lon and pos.
class Coordinates {
 public:
  /// Ignores an attribute that is no coordinate.
  void take(std::string_view attribute, std::string_view value);
  /// For a drawing program's own coordinates, whose y grows downward. They come first.
  void take_on_screen(std::string_view attribute, std::string_view value);
  [[nodiscard]] std::optional<Point> position() const;

 private:
  struct Pair {
    std::optional<double> x;
    std::optional<double> y;
  };

  Pair screen_;
  Pair plane_;
  Pair globe_;
};

}  // namespace pebblewalk::io
