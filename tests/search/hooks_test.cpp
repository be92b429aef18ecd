#include <gtest/gtest.h>

#include "helpers/agents.hpp"
#include "pair/engine.hpp"
#include "search/verify/fingerprint.hpp"

namespace pebblewalk {
namespace {

std::uint64_t fingerprint_up_to_three_nodes(const Algorithm& algorithm) {
  return fingerprint_of(SearchSpace(pair_engine(), algorithm, {.max_nodes = 3}));
}

TEST(Hooks, ACopyCanResumeTheOriginalsCheckpoints) {
  for (const Algorithm* original : {&tandem(), &three_colour(), &bipartite(), &relay()}) {
    EXPECT_EQ(fingerprint_up_to_three_nodes(Algorithm(original->definition())),
              fingerprint_up_to_three_nodes(*original));
  }
}

// Listing all graphs on 10 nodes is refused, so only the hook makes this search possible.
TEST(Hooks, ACopyOfBipartiteListsOnlyBipartiteGraphs) {
  const Algorithm copy(bipartite().definition());
  EXPECT_EQ(SearchSpace(pair_engine(), copy, {.min_nodes = 10, .max_nodes = 10, .sample = 1})
                .members()
                .size(),
            4032U);
}

TEST(Hooks, ACopyWithoutItsRefusalIsHeldToAllGraphs) {
  Definition definition = bipartite().definition();
  definition.refusal = nullptr;
  const Algorithm changed(definition);
  EXPECT_EQ(SearchSpace(pair_engine(), changed, {.min_nodes = 4, .max_nodes = 4}).members().size(),
            6U);
}

TEST(Hooks, AnyChangeButOfTheNameDropsThem) {
  const auto keeps_hooks = [](const std::function<void(Definition&)>& change) {
    Definition definition = tandem().definition();
    change(definition);
    return Algorithm(definition).definition().hooks != nullptr;
  };
  EXPECT_TRUE(keeps_hooks([](Definition& copy) { copy.name = "mine"; }));
  const std::vector<std::function<void(Definition&)>> changes{
      [](Definition& copy) { copy.colours.pop_back(); },
      [](Definition& copy) { copy.oracle = bipartite().definition().oracle; },
      [](Definition& copy) { copy.oracle = marking_first_start({}).oracle; },
      [](Definition& copy) { copy.agent = StayThenTake{}; },
      [](Definition& copy) { copy.repairs = {"new"}; },
      [](Definition& copy) { copy.refusal = bipartite().definition().refusal; },
      [](Definition& copy) { copy.round_bound = nullptr; }};
  for (const auto& change : changes) EXPECT_FALSE(keeps_hooks(change));
}

}  // namespace
}  // namespace pebblewalk
