#include "search/sweep/sweep.hpp"

#include <tbb/parallel_for.h>

#include <algorithm>

#include "model/describe.hpp"
#include "model/runtime.hpp"
#include "model/validate.hpp"
#include "pebblewalk/error.hpp"
#include "support/threads.hpp"

namespace pebblewalk::sweep {

void Sweeper::add(const Row& row, Instance instance, const Algorithm& algorithm,
                  std::span<const Round> delays) {
  // Graphs are run and dropped once they have this many edges together.
  constexpr std::size_t max_edges_held = 4'000'000;
  const auto shared = std::make_shared<const Instance>(std::move(instance));
  for (const Round delay : delays) {
    Row& added = rows_.emplace_back(row);
    added.delay = delay;
    if (row.note.empty()) added.note = refusal_of_delay(row.problem, delay);
    if (added.note.empty()) pending_.push_back({shared, &algorithm, rows_.size() - 1});
  }
  edges_held_ += row.edges;
  if (edges_held_ > max_edges_held) run_pending();
}

std::vector<Row> Sweeper::finish() && {
  run_pending();
  return std::move(rows_);
}

void Sweeper::play(const Algorithm& algorithm, const Instance& instance, Row& row) const {
  const Round max_rounds = options_.max_rounds.value_or(limits_of(algorithm).rounds_in_sweep);
  try {
    const auto on_progress = [&](auto /*how_far*/) { options_.poll(); };
    const auto [run, forecast] =
        engine_.run(algorithm, instance, {.max_rounds = max_rounds, .progress = on_progress},
                    ForecastOptions{.progress = on_progress});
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

void Sweeper::run_one(const Job& job) {
  options_.poll();
  Row& row = rows_[job.row];
  Instance instance = *job.instance;
  instance.delay = row.delay;
  play(*job.algorithm, instance, row);
  const std::scoped_lock lock(progress_mutex_);
  if (options_.progress) options_.progress(++done_);
}

void Sweeper::run_pending() {
  int threads = available_threads();
  if (options_.threads > 0) threads = std::min(threads, options_.threads);
  for (const Job& job : pending_) threads = usable_threads(*job.algorithm, threads);
  run_on_threads(threads, [&] {
    // Runs differ vastly in length, so they are handed out one by one.
    tbb::parallel_for(
        std::size_t{0}, pending_.size(), [&](std::size_t job) { run_one(pending_[job]); },
        tbb::simple_partitioner());
  });
  pending_.clear();
  edges_held_ = 0;
}

}  // namespace pebblewalk::sweep
