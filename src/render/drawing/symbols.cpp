#include "render/drawing/symbols.hpp"

#include <numbers>
#include <sstream>
#include <utility>

#include "render/drawing/text.hpp"

namespace pebblewalk::render {
namespace {

using std::numbers::pi;

constexpr double legend_size = 11.5;
constexpr double legend_gap = 12;

double legend_width(const LegendGroup& items) {
  double width = 0;
  for (const LegendItem& item : items)
    width += 20 + text_width(item.text, legend_size) + legend_gap;
  return width;
}

double wrapping_width(const Drawing& drawing) { return std::max(drawing.bounds().size().x, 460.0); }

}  // namespace

Path polygon(Point centre, double radius, int corners, double turn, Pen pen) {
  Path path{.pen = pen, .closed = true};
  for (int corner = 0; corner < corners; ++corner) {
    path.points.push_back(centre + direction(turn + 2 * pi * corner / corners) * radius);
  }
  return path;
}

PebbleShape pebble_shape(Pebble colour) {
  if (colour == Pebble::red) return {6, 0, 1.12};
  if (colour == Pebble::blue) return {4, pi / 4, 1.24};
  if (colour == Pebble::green) return {3, -pi / 2, 1.36};
  return {4, 0, 1.28};
}

Path pebble_mark(Pebble pebble, Point centre, double radius) {
  // Black needs a rim, or it would vanish on a dark page.
  const Ink ink = pebble_ink(pebble);
  const Pen pen{ink, pebble == Pebble::black ? Ink::faint : ink, std::min(radius / 6, 1.5)};
  const auto [corners, turn, size] = pebble_shape(pebble);
  return polygon(centre, radius * size, corners, turn, pen);
}

Path arrow_mark(Point centre, Point heading, Ink ink) {
  const Point back = centre - heading * 0.8;
  const Point wing = across(heading) * 0.8;
  return {{centre + heading, back + wing, centre - heading * 0.35, back - wing}, {ink}, true};
}

Path crash_mark(Point centre, double radius) {
  constexpr int corners = 28;
  Path path{.pen = {Ink::none, Ink::red, 1.6}, .closed = true};
  for (int corner = 0; corner < corners; ++corner) {
    path.points.push_back(centre +
                          direction(2 * pi * corner / corners) * (radius + corner % 2 * 6));
  }
  return path;
}

Disc missed_mark(Point centre, double radius) {
  return {centre, radius, {Ink::none, Ink::red, std::min(radius / 3, 2.0), radius > 5}};
}

Disc goal_mark(Point centre, double radius) {
  return {centre, radius, {Ink::none, Ink::green, 2.8}};
}

Point Tag::size() const { return {text_width(text, 11) + 14, 17}; }

void Tag::draw(Drawing& drawing, Point centre) const {
  drawing.add(Box{Bounds::around(centre, size()), {hollow ? Ink::paper : ink, ink}, 8.5});
  drawing.add(Label{centre, text, 11, hollow ? ink : Ink::paper, Align::centre, !hollow});
}

LegendItem swatch_item(Ink ink, std::string text) {
  return {[ink](Drawing& drawing, Point at) {
            drawing.add(Box{Bounds::around(at, {13, 13}), {ink}, 3});
          },
          std::move(text)};
}

void add_caption(Drawing& drawing, const std::string& caption) {
  constexpr double size = 13;
  // Lines of about equal length look better than a full line and a short one.
  const double total = text_width(caption, size);
  const double width = total / std::ceil(total / wrapping_width(drawing) + 1e-9);
  Point at{drawing.bounds().centre().x, drawing.bounds().most.y + 24};
  std::istringstream words(caption);
  std::string line;
  for (std::string word; words >> word; line += word) {
    if (text_width(line, size) >= width) {
      drawing.add(Label{at, std::exchange(line, ""), size});
      at.y += 18;
    } else if (!line.empty()) {
      line += ' ';
    }
  }
  if (!line.empty()) drawing.add(Label{at, line, size});
}

void add_legend(Drawing& drawing, const std::vector<LegendGroup>& groups) {
  const double most = wrapping_width(drawing) + legend_gap;
  std::vector<LegendGroup> rows(1);
  for (const LegendGroup& group : groups) {
    double needed = legend_width(group);
    for (const LegendItem& item : group) {
      needed = std::max(needed, legend_width({item}));
      if (!rows.back().empty() && legend_width(rows.back()) + needed > most) rows.emplace_back();
      rows.back().push_back(item);
      needed = 0;
    }
  }
  const double middle = drawing.bounds().centre().x;
  double y = drawing.bounds().most.y + 22;
  for (const LegendGroup& row : rows) {
    double x = middle - (legend_width(row) - legend_gap) / 2;
    for (const LegendItem& item : row) {
      item.symbol(drawing, {x + 7, y});
      drawing.add(Label{{x + 20, y}, item.text, legend_size, Ink::faint, Align::left});
      x += legend_width({item});
    }
    y += 20;
  }
}

}  // namespace pebblewalk::render
