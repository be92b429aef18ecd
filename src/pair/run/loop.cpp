#include "pair/run/loop.hpp"

#include <algorithm>
#include <tuple>
#include <vector>

namespace pebblewalk {
namespace {

constexpr std::uint32_t endless_depth = 10'000;
constexpr std::size_t steps_watched = 8192;

/// Where both agents are, and for how many rounds.
using LoopStep = std::tuple<Node, Node, Round>;

// It must have gone round at least four times.
bool is_periodic(const std::vector<LoopStep>& steps) {
  for (std::ptrdiff_t period = 1; 4 * period <= std::ssize(steps); ++period) {
    if (std::equal(steps.begin() + period, steps.end(), steps.begin())) return true;
  }
  return false;
}

// Returns no steps if the run ends.
std::vector<LoopStep> play_on(Configuration& run) {
  std::vector<LoopStep> steps;
  while (steps.size() < steps_watched) {
    run.observe();
    if (run.runner(0).is_at_fault() || run.runner(1).is_at_fault()) return {};
    const Round rounds = run.walks(0) || run.walks(1) ? 1 : run.quiet_rounds();
    if (rounds >= for_ever - run.clock() || !run.play(rounds)) return {};
    steps.emplace_back(run.runner(0).node(), run.runner(1).node(), rounds);
  }
  return steps;
}

}  // namespace

std::optional<Loop> find_loop(Configuration& run, const WorkLimits& limits) {
  if (run.clock() < limits.rounds_before_loop) return std::nullopt;
  const auto progress = [&](int agent) {
    return std::pair(run.runner(agent).execution(), run.runner(agent).actions());
  };
  const std::array before{progress(0), progress(1)};
  const std::vector<LoopStep> steps = play_on(run);
  // No limit of the user's bears on a solo run, so there a loop need not be periodic to be
  // hopeless.
  const bool is_solo = run.runner(0).activity() == detail::Activity::asleep ||
                       run.runner(1).activity() == detail::Activity::asleep;
  if (steps.empty() || !(is_solo || is_periodic(steps))) return std::nullopt;

  std::optional<Loop> loop;
  for (const int agent : {0, 1}) {
    const detail::AgentRunner& runner = run.runner(agent);
    if (progress(agent) == before.at(agent)) {
      // A long wait will end, and the run may go on quite differently.
      if (!is_solo && runner.rounds_left() != for_ever) return std::nullopt;
    } else if (!loop || !loop->is_inside) {
      loop = {&runner.about(), runner.execution() == before.at(agent).first,
              runner.depth() > endless_depth + 2 * run.nodes() ? runner.helper() : nullptr};
    }
  }
  return loop;
}

}  // namespace pebblewalk
