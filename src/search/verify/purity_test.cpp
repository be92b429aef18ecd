#include "search/verify/purity_test.hpp"

#include <sstream>
#include <stdexcept>

#include "model/purity.hpp"
#include "model/runtime.hpp"
#include "pebblewalk/files.hpp"
#include "search/enumerate/cursor.hpp"
#include "search/verify/search.hpp"
#include "support/invariant.hpp"
#include "support/numbers.hpp"

namespace pebblewalk {
namespace {

void require_same(const SearchSpace& space, const Replay& replay) {
  if (const std::string difference = replay(); !difference.empty())
    refuse_impure(space.algorithm().definition(), difference);
}

void replay_often(const SearchSpace& space, const Instance& instance, int times) {
  Effort effort;
  const Replay replay = space.engine().record(
      space.algorithm(), instance, limits_of(space.algorithm()).decisions_of_worst_replay, effort);
  for (; times > 0; --times) require_same(space, replay);
}

}  // namespace

PurityTest::PurityTest(const SearchSpace& space) : space_(space) {
  // A built-in algorithm has its tests.
  if (space.algorithm().definition().hooks) return;
  constexpr std::int64_t effort_of_setting_up = 50;
  const WorkLimits& limits = limits_of(space.algorithm());
  Random random(space.options().seed);
  for (Effort effort; effort.spent() < limits.effort_of_replays;) {
    effort.spend(effort_of_setting_up);
    replays_.push_back(space.engine().record(space.algorithm(), random_run_of(space, random),
                                             limits.decisions_a_replay, effort));
  }
}

void PurityTest::conclude(const Report& state) const {
  if (conclusion_of(state).conclusion != Conclusion::verified) return;
  // In another order, each run follows another one than before.
  for (std::size_t left = replays_.size(); left > 0; --left)
    require_same(space_, replays_[left - 1]);
  const std::optional<Finding>& worst = state.findings.worst;
  if (!worst) return;
  const Instance instance = instance_of(space_, *worst);
  if (!replays_.empty()) replay_often(space_, instance, 4);
  const Outcome outcome =
      space_.engine().run(space_.on_members(), instance, {worst->rounds}, {}).run.outcome;
  if (is_success(outcome.verdict) && outcome.rounds == worst->rounds) return;
  refute_pass(space_, instance,
              "the worst run took " + counted(worst->rounds, "round") +
                  " in the search, and then ended as " + std::string(name_of(outcome.verdict)) +
                  " after " + grouped(outcome.rounds));
}

void refute_pass(const SearchSpace& space, const Instance& instance,
                 const std::string& difference) {
  constexpr int enough_for_rare_chance = 200;
  replay_often(space, instance, enough_for_rare_chance);
  std::ostringstream text;
  write_instance(text << difference << ". The instance is\n", instance);
  if (space.algorithm().definition().hooks) throw InternalError(text.str());
  // Impurity that no replay shows is still the likelier cause.
  throw std::runtime_error(text.str() + "The algorithm may keep state outside its routines");
}

}  // namespace pebblewalk
