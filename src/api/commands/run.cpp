#include "api/commands/run.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "api/commands/commands.hpp"
#include "api/shared_options.hpp"
#include "model/describe.hpp"
#include "model/purity.hpp"
#include "model/runtime.hpp"
#include "pair/forecast/forecast.hpp"
#include "pair/run/placed_run.hpp"
#include "pebblewalk/files.hpp"
#include "render/files.hpp"
#include "render/log.hpp"
#include "support/atomic_file.hpp"
#include "support/numbers.hpp"
#include "support/option_names.hpp"

namespace pebblewalk::api {
namespace {

std::vector<PhaseRounds> rounds_by_phase(const Run& run) {
  std::vector<PhaseRounds> phases;
  for (const int agent : {0, 1}) {
    // A phase that the other agent lacks goes right after this agent's previous one.
    auto next = phases.begin();
    for (const auto& [about, rounds] : run.routines.at(agent)) {
      auto found = std::ranges::find(phases, about.phase, &PhaseRounds::phase);
      if (found == phases.end()) found = phases.insert(next, {about.phase});
      found->rounds.at(agent) += rounds;
      next = found + 1;
    }
  }
  std::erase_if(phases,
                [](const PhaseRounds& row) { return row.rounds == std::array<Round, 2>{}; });
  return phases;
}

std::string forecast_text(const Forecast& forecast, Round max_rounds) {
  constexpr std::size_t max_digits_inline = 24;
  const std::string& digits = forecast.rounds;
  std::string count = "exactly " + grouped(digits) + " rounds";
  if (!forecast.exact) {
    count = fmt::format("at least 10^{} rounds ({} finds how many, slowly)", digits.size() - 1,
                        option_name("exact-count"));
  } else if (digits.size() > max_digits_inline) {
    count = fmt::format("exactly {} rounds (about {}.{} x 10^{})", digits, digits[0], digits[1],
                        digits.size() - 1);
  }
  return fmt::format(
      "The run needs {}, mostly in {}, and {} is {}.\nThat was counted, not simulated. "
      "{} explores any graph in at most 8m + 3 rounds.",
      count, forecast.routine, option_name("max-rounds"), grouped(max_rounds),
      option_name("algorithm", "tandem"));
}

ForecastRun run_with_progress(const ChosenInstance& chosen, const RunRequest& request,
                              Round max_rounds, const Feedback& feedback) {
  RunOptions options{max_rounds, !request.trace_file.empty()};
  ForecastOptions counting{request.exact_count};
  if (feedback.progress) {
    options.progress = [&](Round round) {
      feedback.poll();
      feedback.progress("round " + grouped(round));
    };
    counting.progress = [&](double share) {
      feedback.poll();
      feedback.progress(
          fmt::format("too long to simulate; counting its rounds: {:.0f}%", 100 * share));
    };
  }
  return simulate_or_forecast(*chosen.algorithm, chosen.instance, options, counting);
}

// If the run has no trace, it is run again, and only as much is recorded as a page holds.
void show_run(const RunRequest& request, const ChosenInstance& chosen, const Run& run,
              const Notes& notes) {
  Run again;
  if (!run.trace) {
    again = simulate_valid(*chosen.algorithm, chosen.instance,
                           {std::min(run.outcome.rounds, render::max_page_rounds), true});
  }
  if (again.trace && is_success(run.outcome.verdict) && is_failure(again.outcome.verdict))
    refuse_impure(chosen.algorithm->definition(), "it failed when it was recorded");
  const auto& trace = run.trace ? run.trace : again.trace;
  if (trace && request.logs) render::write_log(*request.log, render::Playback(*trace, run.outcome));
  if (trace && !request.page_file.empty()) {
    render::save_page(request.page_file, chosen.source, *trace, run.outcome, notes);
  }
}

}  // namespace

RunResult run(const Catalogue& catalogue, const RunRequest& request, const Feedback& feedback) {
  if (!request.trace_file.empty()) require_writable(request.trace_file);
  if (!request.page_file.empty()) require_writable(request.page_file);
  ChosenInstance chosen =
      choose(catalogue, request.instance, load(catalogue, request.instance, feedback), feedback);

  const Round max_rounds = request.max_rounds.value_or(limits_of(*chosen.algorithm).rounds_in_run);
  ForecastRun made = run_with_progress(chosen, request, max_rounds, feedback);
  std::string save_error = error_of_saving([&] {
    if (const auto& trace = made.run.trace) {
      write_atomically(request.trace_file, [&](std::ostream& out) { write_trace(out, *trace); });
    }
    if (!request.page_file.empty() || request.logs)
      show_run(request, chosen, made.run, feedback.notes);
  });
  made.run.trace.reset();
  RunResult result{std::move(chosen), std::move(made.run), std::move(made.forecast)};
  result.description = result.forecast
                           ? forecast_text(*result.forecast, max_rounds)
                           : describe(result.run.outcome, result.chosen.instance, result.run.hint);
  result.phases = rounds_by_phase(result.run);
  result.save_error = std::move(save_error);
  return result;
}

Command run_command(const Catalogue& catalogue) {
  const auto request = std::make_shared<RunRequest>();
  const Table own{
      integer_option("max-rounds", "N",
                     "Give up after N rounds from the later wake-up (default: " +
                         default_limit(catalogue, &WorkLimits::rounds_in_run, "5e8") + ")",
                     request->max_rounds),
      switch_option("exact-count",
                    "Count the rounds of a run that is too long, even if counting takes minutes",
                    request->exact_count),
      output_option("trace", "Save every move, for check and draw", request->trace_file),
      output_option("html", "Save a page that replays the run", request->page_file),
      switch_option("log", "Print what each agent saw and did in each round", request->logs),
      json_option(),
  };
  const auto act = [request](const Context& context) {
    request->instance.loading.texts = context.texts;
    request->log = context.log;
    const auto made = shared(run(context.catalogue, *request, context.feedback));
    Result result = result_of(exit_for(made->run.outcome.verdict), made);
    // A blank line parts it from the log.
    if (request->logs)
      result.printed = [made](std::ostream& out) { write_text(out << '\n', *made); };
    result.save_error = made->save_error;
    result.subject = subject_of(std::shared_ptr<const Instance>{made, &made->chosen.instance},
                                made->chosen.source);
    return result;
  };
  return {"run",
          "Simulate the agents on one instance, and judge the run",
          {"run grid:8x8 --starts 0,0 7,7 --delay 5",
           "run cycle:9 --algorithm three-colour --trace run.json"},
          joined({instance_options(catalogue, request->instance), own}),
          act};
}

}  // namespace pebblewalk::api
