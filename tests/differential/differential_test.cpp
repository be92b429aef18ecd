#include <gtest/gtest.h>

#include <cstdlib>
#include <memory>
#include <tuple>

#include "differential/brute_force.hpp"
#include "differential/mutants.hpp"
#include "differential/ramblers.hpp"
#include "helpers/present.hpp"
#include "pair/delays/instance_checker.hpp"
#include "pair/engine.hpp"
#include "search/enumerate/cursor.hpp"

// `verify` against brute force, on every instance with at most four nodes. scripts/plant_faults.py
// shows that this notices a fault in any of the reductions.
namespace pebblewalk {
namespace {

using Results = std::map<std::string, brute_force::Result>;

constexpr Round max_delay = 40;

std::uint64_t mutants_each() {
  const char* const given = std::getenv("PEBBLEWALK_MUTANTS");  // NOLINT(concurrency-mt-unsafe)
  return given == nullptr ? 16 : std::stoull(given);
}

// `found` has the delay of `result`, which may be past those that brute force has tried.
void compare_instance(const Algorithm& algorithm, const Instance& found, const DelayResult& result,
                      const brute_force::Result& plain) {
  using Kind = DelayResult::Kind;
  ASSERT_EQ(result.kind == Kind::excluded, !plain.accepted);
  if (!plain.accepted) return;
  const bool passes = result.kind == Kind::passes;
  ASSERT_TRUE(passes || result.kind == Kind::fails);
  ASSERT_EQ(brute_force::rounds_of(algorithm, found),
            passes ? std::optional(result.rounds) : std::nullopt);
  const bool fails_in_range = !passes && std::abs(result.delay) <= max_delay;
  ASSERT_EQ(plain.first_failing_delay, fails_in_range ? std::optional(result.delay) : std::nullopt);
  ASSERT_TRUE(!passes || result.rounds >= plain.worst_rounds);
}

// A search ends at a failure, so this goes through all the instances as one of its threads would.
// Returns how many took their result from a cached check.
std::uint64_t compare_each(const Algorithm& algorithm, Results unseen,
                           std::optional<Round> delays = {}) {
  const SearchSpace space(pair_engine(), algorithm, {.max_nodes = 4, .max_delay = delays});
  const auto checker = std::make_unique<InstanceChecker>(algorithm, space.options());
  InstanceCursor cursor(space);
  for (std::uint64_t index = 0; index < space.size() && !testing::Test::HasFailure(); ++index) {
    detail::NodeMask reordered = detail::all_nodes;
    if (index == space.member_of(index).first) {
      cursor.seek(index);
    } else {
      reordered = cursor.advance(1);
    }
    const DelayResult result = checker->check(cursor.graph(), cursor.setup(), reordered);
    const Instance instance = cursor.instance(result.delay);
    const std::string key = brute_force::key_of(instance);
    SCOPED_TRACE(key);
    const auto plain = unseen.extract(key);
    EXPECT_FALSE(plain.empty()) << "this is no instance, or has come before";
    if (!plain.empty()) compare_instance(algorithm, instance, result, plain.mapped());
  }
  EXPECT_EQ(unseen.size(), 0U);
  return checker->reused();
}

auto rank_of(const Instance& instance, Round delay) {
  return std::tuple(instance.graph.nodes(), instance.graph.edges(), delay_rank(delay));
}

/// Returns the share of the accepted instances that fail.
double compare_whole(const Algorithm& algorithm, const Results& results) {
  std::uint64_t accepted = 0;
  Round worst_rounds = 0;
  std::vector<decltype(rank_of({}, 0))> failures;
  for (const auto& [key, plain] : results) {
    accepted += plain.accepted ? 1 : 0;
    worst_rounds = std::max(worst_rounds, plain.worst_rounds);
    if (const auto delay = plain.first_failing_delay) {
      failures.push_back(rank_of(plain.instance, *delay));
    }
  }
  const Verification found = verify(algorithm, {.max_nodes = 4, .threads = 2});
  if (failures.empty()) {
    EXPECT_EQ(std::tuple(found.conclusion, found.instances, found.worst_rounds),
              std::tuple(Conclusion::verified, accepted, worst_rounds));
  } else {
    const Instance& failure = present(found.counterexample);
    EXPECT_EQ(rank_of(failure, failure.delay), std::ranges::min(failures));
    EXPECT_EQ(brute_force::rounds_of(algorithm, failure), std::nullopt);
  }
  return static_cast<double>(failures.size()) / static_cast<double>(accepted);
}

double compare(const Definition& definition) {
  const Algorithm algorithm(definition);
  const Results results = brute_force::search(algorithm, algorithm.definition().problem, max_delay);
  compare_each(algorithm, results);
  return compare_whole(algorithm, results);
}

class Differential : public testing::TestWithParam<mutants::Original> {};

TEST_P(Differential, VerifyAgreesWithBruteForce) {
  ASSERT_EQ(compare(GetParam().definition), 0) << "the original must work";
  std::uint64_t nearly_correct = 0;
  for (std::uint64_t seed = 0; seed < mutants_each() && !HasFailure(); ++seed) {
    SCOPED_TRACE("mutant " + std::to_string(seed));
    const double failing = compare(mutants::mutant_of(GetParam().definition, seed));
    nearly_correct += failing > 0 && failing < 0.5 ? 1 : 0;
  }
  EXPECT_GT(nearly_correct, 0U) << "no mutant fails on some instances and passes on most";
}

INSTANTIATE_TEST_SUITE_P(Problems, Differential, testing::ValuesIn(mutants::originals()),
                         [](const auto& each) { return each.param.name; });

class Suffixes : public testing::TestWithParam<mutants::Original> {};

// Without `max_delay`, a solo run would reach the walk, and then no check is cached.
TEST_P(Suffixes, VerifyAgreesWithBruteForce) {
  constexpr Round few_delays = 2;
  const Problem& problem = GetParam().definition.problem;
  std::uint64_t reused = 0;
  for (std::uint64_t seed = 0; seed < 8 * mutants_each() && !HasFailure(); ++seed) {
    SCOPED_TRACE("rambler " + std::to_string(seed));
    const Algorithm algorithm(mutants::rambler(problem, seed));
    reused +=
        compare_each(algorithm, brute_force::search(algorithm, problem, few_delays), few_delays);
  }
  EXPECT_GT(reused, 100 * mutants_each());
}

// Only an instance's first 16 runs have suffixes, and these are 19.
TEST(SuffixesOfSomeRuns, VerifyAgreesWithBruteForce) {
  constexpr Round delays = 9;
  const Algorithm algorithm(mutants::walker_at_one_delay());
  compare_each(algorithm, brute_force::search(algorithm, algorithm.definition().problem, delays),
               delays);
}

mutants::Original rambling(std::string name, const Problem& problem) {
  return {"Rambling" + std::move(name), {.problem = problem}};
}

INSTANTIATE_TEST_SUITE_P(
    Problems, Suffixes,
    testing::Values(
        rambling("Apart", {.simultaneous = true}),
        rambling("Sharing", {.may_share = true, .simultaneous = true}),
        rambling("NoCrossing", {.may_share = true, .may_cross = false, .simultaneous = true}),
        rambling("Each", {.goal = Goal::explore_each, .may_share = true, .simultaneous = true}),
        rambling("Labels", {.may_share = true, .labels = 2, .simultaneous = true}),
        rambling("Delays", {.may_share = true}), rambling("Alone", {.agents = 1})),
    [](const auto& each) { return each.param.name; });

}  // namespace
}  // namespace pebblewalk
