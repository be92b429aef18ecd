#include "pebblewalk/paths.hpp"

#include <gmock/gmock.h>

#include "helpers/instances.hpp"
#include "model/distances.hpp"
#include "support/random.hpp"

namespace pebblewalk {
namespace {

using testing::ElementsAre;

// A square 0 - 2 - 3 - 1 - 0 with a tail 3 - 4, and node 5 apart.
Graph kite() { return Graph::from_ports({{2, 1}, {0, 3}, {3, 0}, {4, 1, 2}, {3}, {}}); }

TEST(Paths, Distances) {
  EXPECT_THAT(distances(kite(), 0), ElementsAre(0, 1, 1, 2, 3, -1));
  EXPECT_THAT(distances(kite(), {0, 4, 0}), ElementsAre(0, 1, 1, 1, 0, -1));
}

// Up to 64 nodes a set of them is one word, and beyond that the search is another.
TEST(Paths, AnOraclesDistancesAreThoseOfAPlainSearch) {
  Random random(1);
  for (Node nodes = 2; nodes <= 70; ++nodes) {
    const auto below = [&](Node limit) { return static_cast<Node>(random.below(limit)); };
    std::vector<Edge> edges;
    for (Node node = 1; node < nodes; ++node) edges.push_back({below(node), node});
    for (Node extra = below(nodes); extra > 0; --extra)
      edges.push_back({below(nodes), below(nodes)});
    const Graph graph = Graph::from_edges(nodes, edges);
    const Node source = below(nodes);
    const Distances found(graph, {source, nodes - 1});
    const auto expected = distances(graph, {source, nodes - 1});
    for (Node node = 0; node < nodes; ++node) EXPECT_EQ(found.distance(node), expected[node]);
  }
}

TEST(Paths, TheFirstShortestPathGoesByPortsFromItsStart) {
  EXPECT_THAT(first_shortest_path(kite(), 0, 4), ElementsAre(0, 2, 3, 4));
  EXPECT_THAT(first_shortest_path(kite(), 4, 0), ElementsAre(4, 3, 1, 0));
  EXPECT_THAT(first_shortest_path(kite(), 1, 1), ElementsAre(1));
  EXPECT_THAT(first_shortest_path(kite(), 0, 5), ElementsAre());
}

TEST(Paths, Neighbourhood) {
  EXPECT_THAT(neighbourhood(kite(), 0), ElementsAre(0, 2, 1));
  EXPECT_THAT(neighbourhood(kite(), 0, 2), ElementsAre(0, 2, 1, 3));
  EXPECT_THAT(neighbourhood(kite(), 0, 0), ElementsAre(0));
}

TEST(Paths, RefuseANodeThatIsNotThere) {
  EXPECT_THROW(distances(kite(), 6), std::out_of_range);
  EXPECT_THROW(first_shortest_path(kite(), 0, 6), std::out_of_range);
  EXPECT_THROW(neighbourhood(kite(), 6), std::out_of_range);
}

}  // namespace
}  // namespace pebblewalk
