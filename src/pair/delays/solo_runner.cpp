#include "pair/delays/solo_runner.hpp"

#include <algorithm>

#include "model/runtime.hpp"
#include "support/invariant.hpp"

namespace pebblewalk {

bool SoloRun::near_in(Round round) const {
  return (std::ranges::upper_bound(changes, fold(round)) - changes.begin()) % 2 == 1;
}

Round SoloRun::steady_from(Round round) const {
  const Round folded = fold(round);
  const auto next = std::ranges::upper_bound(changes, folded);
  if (next != changes.end()) return *next - folded;
  if (end == End::succeeds) return length() - folded;
  const bool changes_in_cycle = !changes.empty() && changes.back() > cycle_start;
  return changes_in_cycle ? length() - folded : for_ever;
}

void SoloRunner::run(const PlacedInstance& instance, int early_agent, SoloRun& solo) {
  const WorkLimits& limits = runtime_of(instance.definition).limits;
  const Round allowance =
      limits.solo_allowance_an_edge * static_cast<Round>(instance.graph.edges());
  const Round max_steps = limits.solo_decisions + allowance;
  const Round max_rounds = limits.solo_rounds + allowance;
  solo.changes.clear();
  const auto note_near = [&](const Configuration& now) {
    if (now.near() != (solo.changes.size() % 2 == 1)) solo.changes.push_back(now.clock());
  };
  const auto move_by_move = [&](const Configuration& now, Round quiet_rounds) -> Round {
    note_near(now);
    const Round rounds = now.walks(early_agent) ? 1 : quiet_rounds;
    const bool too_long = simulator_.steps() > max_steps || rounds > max_rounds - now.clock();
    return too_long && !simulator_.in_trial() ? 0 : rounds;
  };
  const Verdict verdict =
      simulator_.run(instance, early_agent == 0 ? for_ever : -for_ever, options_, move_by_move);

  const Configuration& last = simulator_.configuration();
  solo.cycle_start = solo.period = 0;
  solo.unseen = nullptr;
  solo.loop.reset();
  if (verdict == Verdict::non_terminating) {
    solo.end = SoloRun::End::cycles;
    solo.cycle_start = simulator_.cycle().start;
    solo.period = simulator_.cycle().period;
    solo.unseen = simulator_.cycle().unseen;
    if (solo.unseen != nullptr) {
      std::erase_if(solo.changes, [&](Round round) { return round >= solo.length(); });
    }
    // An agent that has come to rest for good ends the run before its last round is played.
    if (last.clock() < solo.length()) note_near(last);
    invariant("near changes only within the solo run",
              [&] { return solo.changes.empty() || solo.changes.back() < solo.length(); });
  } else if (verdict == Verdict::round_limit) {
    solo.end = SoloRun::End::unknown;
    solo.unseen = simulator_.false_repeat();
    solo.loop = simulator_.find_loop(limits);
  } else if (is_success(verdict)) {
    solo.end = SoloRun::End::succeeds;
    solo.cycle_start = last.clock();
  } else {
    solo.end = SoloRun::End::fails;
    solo.cycle_start = last.clock() + (verdict == Verdict::collision ? 0 : 1);
  }
}

}  // namespace pebblewalk
