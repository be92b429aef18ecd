#include <gmock/gmock.h>

#include <set>

#include "helpers/instances.hpp"
#include "pair/engine.hpp"
#include "search/enumerate/census.hpp"
#include "search/enumerate/cursor.hpp"
#include "search/enumerate/labellings.hpp"

namespace pebblewalk {
namespace {

using testing::Pair;

std::pair<std::size_t, std::uint64_t> graphs_and_instances(
    const Algorithm& algorithm, Node nodes, std::optional<std::uint64_t> max_edges = {}) {
  const SearchSpace space(pair_engine(), algorithm,
                          {.min_nodes = nodes, .max_nodes = nodes, .max_edges = max_edges});
  for (const SearchSpace::Member& member : space.members()) {
    EXPECT_EQ(Labellings(member.base.graph).size(), member.size);
  }
  return {space.members().size(), space.size()};
}

TEST(SearchSpace, HasTheKnownNumbersOfInstances) {
  EXPECT_THAT(graphs_and_instances(tandem(), 2), Pair(1, 1));
  EXPECT_THAT(graphs_and_instances(tandem(), 3), Pair(2, 14));
  EXPECT_THAT(graphs_and_instances(tandem(), 4), Pair(6, 1'284));
  EXPECT_THAT(graphs_and_instances(tandem(), 5), Pair(21, 2'530'988));
  EXPECT_THAT(graphs_and_instances(tandem(), 6), Pair(112, 229'598'700'325));
  EXPECT_THAT(graphs_and_instances(tandem(), 6, 9), Pair(80, 24'741'925));
  EXPECT_THAT(graphs_and_instances(bipartite(), 5), Pair(5, 1'180));
  EXPECT_THAT(graphs_and_instances(bipartite(), 6), Pair(17, 68'845));
}

TEST(Census, HasTheKnownNumbersOfGraphs) {
  EXPECT_EQ(connected_graphs({7, 7, 21, false}).size(), 853U);
  EXPECT_EQ(connected_graphs({8, 8, 28, true}).size(), 182U);
  EXPECT_EQ(connected_graphs({10, 10, 9, false}).size(), 106U);
  EXPECT_EQ(connected_graphs({2, 6, 4, false}).size(), 1U + 2 + 4 + 3);
  EXPECT_THROW(connected_graphs({10, 10, 45, false}), InputError);
}

std::set<std::string> classes_in(const SearchSpace& space) {
  std::set<std::string> classes;
  InstanceCursor stepping(space);
  InstanceCursor seeking(space);
  for (const SearchSpace::Member& member : space.members()) {
    stepping.seek(member.first);
    for (std::uint64_t offset = 0; offset < member.size; ++offset) {
      if (offset > 0) stepping.advance(1);
      classes.insert(isomorphism_class(stepping.instance(0)));
    }
    stepping.seek(member.first);
    for (std::uint64_t offset = 7; offset < member.size; offset += 7) {
      stepping.advance(7);
      seeking.seek(member.first + offset);
      EXPECT_EQ(stepping.instance(0), seeking.instance(0));
    }
  }
  return classes;
}

TEST(InstanceCursor, VisitsTheSameClassesAsBruteForce) {
  std::set<std::string> expected;
  for (const Instance& instance : all_instances(4)) expected.insert(isomorphism_class(instance));
  EXPECT_EQ(classes_in(SearchSpace(pair_engine(), tandem(), {.min_nodes = 4, .max_nodes = 4})),
            expected);
}

TEST(InstanceCursor, VisitsNoClassTwice) {
  const SearchSpace space(pair_engine(), tandem(),
                          {.min_nodes = 5, .max_nodes = 6, .max_edges = 6});
  EXPECT_EQ(classes_in(space).size(), space.size());
}

TEST(SearchSpace, CountsIsomorphicGraphsOnce) {
  const SearchSpace space(pair_engine(), tandem(),
                          {.graphs = {{path_graph(3)}, instance_of({{1, 2}, {0}, {0}}, {0, 1})}});
  EXPECT_EQ(space.size(), 6U);
  EXPECT_EQ(space.repeated(), 1U);
}

TEST(SearchSpace, RefusesWhatItCannotNumber) {
  EXPECT_THROW(SearchSpace(pair_engine(), tandem(), {.min_nodes = 12, .max_nodes = 12}),
               SearchTooLarge);
  EXPECT_THROW(SearchSpace(pair_engine(), tandem(), {.graphs = {{path_graph(100)}}}),
               SearchTooLarge);
}

}  // namespace
}  // namespace pebblewalk
