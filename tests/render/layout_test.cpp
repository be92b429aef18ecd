#include "render/layout/layout.hpp"

#include <gtest/gtest.h>

#include "graphs/load.hpp"

namespace pebblewalk::render {
namespace {

Instance generated(const std::string& name, std::vector<Point> positions = {}) {
  Instance instance = load_graph(name, {}).instance;
  instance.positions = std::move(positions);
  return instance;
}

double min_distance(const Layout& layout) {
  double least = Bounds::far;
  for (std::size_t a = 0; a < layout.positions.size(); ++a) {
    for (std::size_t b = 0; b < a; ++b)
      least = std::min(least, length_of(layout.positions[a] - layout.positions[b]));
  }
  return least;
}

TEST(Layout, CellsAreAGridOnlyIfSidesAndEdgesAgree) {
  const std::vector<Point> square{{5, 5}, {6, 5}, {6, 6}, {5, 6}};
  EXPECT_TRUE(lay_out(generated("cycle:4", square)).grid);
  EXPECT_FALSE(lay_out(generated("path:4", square)).grid);
  EXPECT_FALSE(lay_out(generated("cycle:4", {{5, 5}, {6, 6}, {6, 5}, {5, 6}})).grid);
}

TEST(Layout, CoordinatesKeepTheirShape) {
  const Layout layout = lay_out(generated("cycle:3", {{100, 100}, {140, 100}, {100, 130}}));
  EXPECT_EQ(layout.positions[0], (Point{0, 0}));
  EXPECT_DOUBLE_EQ(layout.positions[1].x / layout.positions[2].y, 4.0 / 3);
}

TEST(Layout, CoincidentNodesMoveApart) {
  const Layout layout =
      lay_out(generated("cycle:6", {{0, 0}, {0, 0}, {0, 0}, {9, 0}, {9, 9}, {0, 9}}));
  EXPECT_GT(min_distance(layout), 0.8);
  EXPECT_EQ(layout.note, "");
}

TEST(Layout, UselessCoordinatesAreDroppedAloud) {
  for (const double far : {0.0, 1e300}) {
    const Layout layout = lay_out(generated(
        "cycle:5", {{0, 0}, {far > 0 ? 1.0 : 0, 0}, {0, far > 0 ? 1.0 : 0}, {0, 0}, {far, -far}}));
    EXPECT_GT(min_distance(layout), 0.8);
    EXPECT_LT(layout.extent.x, 3);
    EXPECT_NE(layout.note, "");
  }
}

TEST(Layout, AnEdgeBendsAroundANodeInItsWay) {
  const Layout layout = lay_out(generated("cycle:3", {{0, 0}, {2, 0}, {4, 0}}));
  ASSERT_EQ(layout.bows.size(), 1);
  EXPECT_GT(length_of(layout.curve(0, 2).at(0.5) - layout.positions[1]), 0.25);
  EXPECT_EQ(layout.curve(0, 2).at(0.5), layout.curve(2, 0).at(0.5));
}

TEST(Layout, GraphvizGivesTheSameEachTime) {
  for (const char* name : {"grid:3x4", "grid:21x20"}) {
    const Layout layout = lay_out(generated(name));
    EXPECT_EQ(layout.positions, lay_out(generated(name)).positions);
    EXPECT_GT(min_distance(layout), 0.5);
  }
}

TEST(Layout, AGraphTooLargeForGraphvizIsPlacedAloud) {
  const Layout layout = lay_out(generated("complete:450"));
  EXPECT_NE(layout.note.find("placed roughly"), std::string::npos);
  EXPECT_GT(min_distance(layout), 0.5);
}

}  // namespace
}  // namespace pebblewalk::render
