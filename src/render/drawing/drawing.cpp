#include "render/drawing/drawing.hpp"

#include <utility>

#include "render/drawing/text.hpp"

namespace pebblewalk::render {
namespace {

Bounds bounds_of(const Path& path) {
  Bounds bounds;
  for (const Point point : path.points) bounds.include(point);
  return bounds;
}

Bounds bounds_of(const Stroke& stroke) {
  Bounds bounds;
  for (const double share : {0.0, 0.25, 0.5, 0.75, 1.0}) bounds.include(stroke.curve.at(share));
  return bounds;
}

Bounds bounds_of(const Disc& disc) { return Bounds{disc.centre, disc.centre}.grown(disc.radius); }
Bounds bounds_of(const Box& box) { return box.bounds; }
Bounds bounds_of(const Label& label) { return label.bounds(); }

}  // namespace

Bounds Label::bounds() const {
  const double width =
      text_width(text, size) * (bold ? 1.25 : 1) + text_width(exponent, size * 0.75);
  const double shift = (1 - static_cast<int>(align)) * width / 2;
  return Bounds::around({at.x + shift, at.y}, {width, size});
}

void Drawing::add(Mark mark) {
  const Bounds covered = std::visit([](const auto& each) { return bounds_of(each); }, mark);
  bounds_.include(covered.least);
  bounds_.include(covered.most);
  marks_.push_back(std::move(mark));
}

}  // namespace pebblewalk::render
