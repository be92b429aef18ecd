#include "pair/explain.hpp"

#include "model/describe.hpp"
#include "model/runtime.hpp"
#include "pair/run/hints.hpp"
#include "pebblewalk/simulate.hpp"
#include "support/numbers.hpp"
#include "support/option_names.hpp"

namespace pebblewalk {

Explanation explain_failure(const Algorithm& algorithm, const Instance& instance,
                            Round max_rounds) {
  Run run = simulate(algorithm, instance, {.max_rounds = max_rounds});
  // `run` looks for repeats at other moments than the search, and may notice one later.
  if (run.outcome.verdict == Verdict::round_limit) run = simulate(algorithm, instance);
  Outcome& outcome = run.outcome;
  if (!is_failure(outcome.verdict)) {
    outcome.verdict = Verdict::algorithm_error;
    outcome.message =
        "it failed in the search but not when run again, so it keeps state outside its routines or "
        "reads memory out of bounds";
  }
  return {std::string(name_of(outcome.verdict)), describe(outcome, instance, run.hint)};
}

Explanation explain_undecided(const Definition& definition, const DelayResult& result,
                              Round max_rounds) {
  const detail::Runtime& runtime = runtime_of(definition);
  Explanation found;
  const DelayResult::Kind kind = result.kind;
  if (kind == DelayResult::Kind::too_many_delays) {
    found.verdict = "too-many-delays";
    found.description =
        "The early agent runs alone for so long that there are too many different delays to try; " +
        option_name("max-delay", "D") + " tries those up to D.";
  } else if (kind == DelayResult::Kind::too_long) {
    found.verdict = name_of(Verdict::round_limit);
    found.description =
        "A run neither ended nor repeated a state within " + counted(max_rounds, "round") +
        (result.loop ? "." : "; " + option_name("max-rounds") + " raises that limit.");
  } else {
    found.verdict = "no-cycle";
    found.description =
        std::string("While the other sleeps, the ") + (result.delay > 0 ? "first" : "second") +
        " agent was not seen to stop or to repeat a state, so no finite set of delays is known to "
        "stand for all. Delays up to " +
        grouped(runtime.limits.delays_without_cycle) + " pass" +
        (result.loop
             ? "."
             : "; " + option_name("max-delay", "D") + " tries those up to D on every instance.");
    for (const About* const routine : result.unseen) {
      if (routine == nullptr) continue;
      found.description += " " + std::string(routine->name) +
                           " seemed to repeat and then did otherwise, so it has state behind a "
                           "pointer, in a mutable member, or in one that its == skips.";
    }
  }
  if (result.loop) found.description += " " + hint_on(*result.loop, runtime.phrases);
  return found;
}

}  // namespace pebblewalk
