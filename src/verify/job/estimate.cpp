#include "verify/job/estimate.hpp"

#include <algorithm>
#include <chrono>
#include <memory>

#include "support/random.hpp"
#include "threads/threads.hpp"
#include "verify/delays/instance_checker.hpp"
#include "verify/enumerate/cursor.hpp"
#include "verify/search/search.hpp"

namespace pebblewalk {

Estimate estimate(const SearchSpace& space, const Report& state, const Poll& poll) {
  using Time = std::chrono::steady_clock;
  constexpr std::int64_t max_effort = 3'000'000;
  const std::uint64_t max_trials = std::clamp<std::uint64_t>(space.size() / 10'000, 2, 10'000);
  const Time::time_point deadline = Time::now() + std::chrono::seconds(2);
  const auto checker = std::make_unique<InstanceChecker>(space.algorithm(), space.options(), [&] {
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
    } catch (const Abandoned&) {
      found.at_least = true;
    }
    // The search ends at the first loop, so it will not spend such a time again and again.
    // Nor will it pass a small level that fails.
    const bool fails = result.kind == CheckResult::Kind::fails;
    if (result.loop || (found.at_least && checker->has_solo_loop()) ||
        (fails && state.is_small(member.level)))
      return {.failure = found.failure};
    spent += Time::now() - start;
    if (fails && !found.failure) {
      trial.delay = result.delay;
      found.failure = {.level = member.level,
                       .index = member.first + member.size - 1,
                       .delay = result.delay,
                       .instance = std::move(trial)};
    }
  }
  const int cores = std::min(threads_for(space.options()), available_threads());
  found.seconds_an_instance = spent.count() / static_cast<double>(trials) / cores;
  return found;
}

}  // namespace pebblewalk
