#include "verify/search/replay.hpp"

#include "model/describe.hpp"
#include "pebblewalk/simulate.hpp"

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

}  // namespace pebblewalk
