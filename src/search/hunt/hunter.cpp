#include "search/hunt/hunter.hpp"

#include <algorithm>

#include "model/runtime.hpp"

namespace pebblewalk::hunt {

Hunter::Hunter(const Space& space, const Poll& poll)
    : space_(space),
      effort_(poll),
      checker_(space.engine().checker(space.algorithm(), space.options(), poll,
                                      limits_of(space.algorithm()).decisions_an_instance_in_hunt)) {
}

void Hunter::work_on(Task& task) {
  constexpr std::int64_t effort_of_a_node = 8;
  Random random(task.seed);
  const Aim& aim = task.aim;
  // Effort ends the task, and which tasks this thread did before is a matter of timing.
  checker_->forget();
  const std::int64_t before = spent();
  try {
    while (task.trials.size() < Task::max_trials && spent() - before < Task::quantum) {
      effort_.spend(effort_of_a_node *
                    (aim.holder ? aim.holder->instance.graph.nodes() : aim.nodes));
      std::optional<Candidate> candidate = aim.holder ? space_.mutate(*aim.holder, random)
                                                      : space_.draw(aim.nodes, task.turn, random);
      if (candidate) try_out(std::move(*candidate), task);
      if (!task.trials.empty() && task.trials.back().result.kind == CheckResult::Kind::fails) break;
    }
    task.is_complete = true;
  } catch (const Abandoned&) {  // NOLINT(*-empty-catch): the trials so far still count
  }
  task.effort = spent() - before;
}

void Hunter::try_out(Candidate candidate, Task& task) {
  Instance& instance = candidate.instance;
  effort_.spend(static_cast<std::int64_t>(instance.graph.edges()));
  CheckResult result;
  try {
    result = checker_->check(instance);
  } catch (const Abandoned&) {
    result = checker_->so_far();
    if (result.kind != CheckResult::Kind::fails) throw;
  }
  if (result.kind == CheckResult::Kind::excluded) return;
  instance.delay = result.delay;
  std::vector<Measure> measures;
  if (result.kind == CheckResult::Kind::passes) {
    measures = checker_->measure(instance, effort_);
    add_lengths(instance.graph, result.rounds, measures);
  }
  const auto held = std::make_shared<const Candidate>(std::move(candidate));
  Aim& aim = task.aim;
  const auto own = std::ranges::find(measures, aim.record.key, &Measure::key);
  if (aim.holder && own != measures.end() && own->value >= aim.record.value) aim = {0, *own, held};
  task.trials.push_back({held, result, std::move(measures)});
  if (result.kind == CheckResult::Kind::undecided)
    task.trials.back().why_undecided = checker_->why_undecided();
}

}  // namespace pebblewalk::hunt
