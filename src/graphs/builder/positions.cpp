#include "graphs/builder/positions.hpp"

#include <algorithm>
#include <cmath>
#include <string>

#include "support/numbers.hpp"
#include "support/random.hpp"
#include "support/words.hpp"

namespace pebblewalk::io {

std::vector<Point> completed_positions(const Graph& graph,
                                       std::span<const std::pair<Node, Point>> known) {
  if (known.empty() || 2 * known.size() < graph.nodes()) return {};
  std::vector<Point> positions(graph.nodes());
  std::vector<bool> placed(graph.nodes());
  std::vector<Node> queue;
  Point least = known.front().second;
  Point most = least;
  for (const auto& [node, point] : known) {
    positions[node] = point;
    placed[node] = true;
    queue.push_back(node);
    least = {std::min(least.x, point.x), std::min(least.y, point.y)};
    most = {std::max(most.x, point.x), std::max(most.y, point.y)};
  }
  const double extent = std::max(most.x - least.x, most.y - least.y);
  if (extent == 0 || extent > 1e100) return {};

  // A step is a power of two, so the products are exact and every platform agrees.
  const double step = std::ldexp(1.0, std::ilogb(extent) - 10);
  Random random(0);
  const auto place_near = [&](Node node, Point near) {
    const auto nudge = [&] { return (static_cast<double>(random.below(64)) - 31.5) * step; };
    positions[node] = {near.x + nudge(), near.y + nudge()};
    placed[node] = true;
  };
  for (std::size_t next = 0; next < queue.size(); ++next) {
    for (const Arc& arc : graph.arcs(queue[next])) {
      if (placed[arc.to]) continue;
      place_near(arc.to, positions[queue[next]]);
      queue.push_back(arc.to);
    }
  }
  for (Node node = 0; node < graph.nodes(); ++node) {
    if (!placed[node]) place_near(node, least);
  }
  return positions;
}

void Coordinates::take(std::string_view attribute, std::string_view value) {
  value = trimmed(value);
  if (is_keyword(attribute, "x")) plane_.x = real_number(value);
  if (is_keyword(attribute, "y")) plane_.y = real_number(value);
  if (is_any_of(attribute, {"longitude", "lon", "lng", "long"})) globe_.x = real_number(value);
  if (is_any_of(attribute, {"latitude", "lat"})) globe_.y = real_number(value);
  if (!is_keyword(attribute, "pos")) return;
  // "1,2", "1,2!" and "(1, 2)" come as one value; the two entries of a list, as two.
  std::string spaced(value);
  std::ranges::replace_if(spaced, [](char mark) { return contains(",()[]!", {&mark, 1}); }, ' ');
  std::string_view left = spaced;
  while (const auto number = real_number(take_word(left))) {
    if (!plane_.y) (plane_.x ? plane_.y : plane_.x) = number;
  }
}

void Coordinates::take_on_screen(std::string_view attribute, std::string_view value) {
  if (is_keyword(attribute, "x")) screen_.x = real_number(trimmed(value));
  if (is_keyword(attribute, "y")) screen_.y = real_number(trimmed(value));
}

std::optional<Point> Coordinates::position() const {
  if (screen_.x && screen_.y) return Point{*screen_.x, *screen_.y};
  if (plane_.x && plane_.y) return flipped({*plane_.x, *plane_.y});
  if (globe_.x && globe_.y) return flipped({*globe_.x, *globe_.y});
  return {};
}

}  // namespace pebblewalk::io
