#include "sweep/measure.hpp"

#include "forecast/forecast.hpp"
#include "model/describe.hpp"
#include "pebblewalk/error.hpp"

namespace pebblewalk::sweep {

void measure(const Algorithm& algorithm, const Instance& instance, Round max_rounds,
             const Poll& poll, Row& row) {
  try {
    const auto on_progress = [&](auto /*how_far*/) { poll(); };
    const auto [run, forecast] = simulate_or_forecast(
        algorithm, instance, {.max_rounds = max_rounds, .progress = on_progress},
        {.progress = on_progress});
    row.verdict = run.outcome.verdict;
    row.colours = static_cast<int>(count_pebbles(run.placement.pebbles).size());
    if (forecast) {
      row.rounds = forecast->rounds;
      row.method = forecast->exact ? Method::computed : Method::lower_bound;
      row.note = forecast->routine + " was counted, not simulated.";
      return;
    }
    row.rounds = std::to_string(run.outcome.rounds);
    if (row.verdict == Verdict::round_limit) row.method = Method::lower_bound;
    row.note = row.succeeded() ? run.outcome.assumed : describe(run.outcome, instance, run.hint);
  } catch (const InputError& refusal) {
    row.note = refusal.what();
  }
}

}  // namespace pebblewalk::sweep
