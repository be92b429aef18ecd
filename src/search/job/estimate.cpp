#include "search/job/estimate.hpp"

#include <algorithm>
#include <chrono>

#include "search/enumerate/cursor.hpp"
#include "search/verify/search.hpp"
#include "support/halt.hpp"
#include "support/random.hpp"
#include "support/threads.hpp"

namespace pebblewalk {
namespace {

using Time = std::chrono::steady_clock;

// Labellings in a row share most of their work, so each costs less than a random one does.
double seconds_an_instance_in_a_row(const SearchSpace& space, std::uint64_t stride,
                                    Checker& checker) {
  constexpr int rows = 100;
  constexpr std::int64_t effort_a_row = 30'000;
  Random random(0);
  InstanceCursor cursor(space);
  std::chrono::duration<double> sum{};
  for (int row = 0; row < rows; ++row) {
    const std::uint64_t first = random.below(space.size());
    const SearchSpace::Member& member = space.member_of(first);
    const std::uint64_t last = (member.first + member.size - 1 - first) / stride;
    const std::int64_t limit = checker.effort() + effort_a_row;
    cursor.seek(first);
    const Time::time_point start = Time::now();
    std::uint64_t done = 0;
    for (; done <= last && checker.effort() < limit; ++done) {
      const detail::NodeMask reordered = done > 0 ? cursor.advance(stride) : detail::all_nodes;
      checker.check(cursor.graph(), cursor.setup(), reordered);
    }
    sum += (Time::now() - start) / static_cast<double>(done);
  }
  return sum.count() / rows;
}

}  // namespace

Estimate estimate(const SearchSpace& space, const Report& state, const Poll& poll) {
  // Up to this, a better estimate is not worth its time.
  constexpr double short_search = 20;
  constexpr std::int64_t max_effort = 3'000'000;
  const std::uint64_t max_trials = std::clamp<std::uint64_t>(space.size() / 10'000, 2, 10'000);
  const Time::time_point deadline = Time::now() + std::chrono::seconds(2);
  const auto checker = space.checker([&] {
    if (Time::now() > deadline) throw Abandoned();
    if (poll) poll();
  });
  Estimate found;
  Random random(0);
  std::chrono::duration<double> spent{};
  std::uint64_t trials = 0;
  for (; trials < max_trials && checker->effort() < max_effort && !found.at_least; ++trials) {
    const SearchSpace::Member& member = space.member_of(random.below(space.size()));
    Instance trial = random_instance_of(space, member, random);
    const Time::time_point start = Time::now();
    CheckResult result;
    try {
      result = checker->check(trial);
    } catch (const Halt&) {
      throw;
    } catch (const Abandoned&) {
      found.at_least = true;
      result.loops = checker->so_far().loops;
    }
    // The search ends at the first loop, so it will not spend such a time again and again.
    // Nor will it pass a small level that fails.
    const bool fails = result.kind == CheckResult::Kind::fails;
    if (fails && !found.failure) {
      trial.delay = result.delay;
      found.failure = {.level = member.level,
                       .index = member.first + member.size - 1,
                       .delay = result.delay,
                       .instance = std::move(trial)};
    }
    if (result.loops || (fails && state.is_small(member.level))) return {.failure = found.failure};
    spent += Time::now() - start;
  }
  double seconds = spent.count() / static_cast<double>(trials);
  if (!space.options().sample && !space.options().no_reuse && !found.at_least && !found.failure &&
      seconds * static_cast<double>(state.due() - state.done()) > short_search) {
    try {
      seconds = seconds_an_instance_in_a_row(space, state.shard.count, *checker);
    } catch (const Halt&) {
      throw;
    } catch (const Abandoned&) {  // NOLINT(*-empty-catch): the random instances must do
    }
  }
  found.seconds_an_instance = seconds / std::min(threads_for(space.options()), available_threads());
  return found;
}

}  // namespace pebblewalk
