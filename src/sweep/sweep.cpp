#include "sweep/sweep.hpp"

#include <fmt/format.h>
#include <tbb/parallel_for.h>

#include <algorithm>
#include <memory>
#include <mutex>
#include <span>
#include <utility>

#include "io/overrides.hpp"
#include "model/interpreter.hpp"
#include "model/problem.hpp"
#include "model/validate.hpp"
#include "pebblewalk/error.hpp"
#include "sweep/measure.hpp"
#include "sweep/sources.hpp"
#include "threads/threads.hpp"

namespace pebblewalk::sweep {
namespace {

/// Generated graphs are run and dropped once they have this many edges together.
constexpr std::size_t max_edges_held = 4'000'000;

void note_setup(const Instance& instance, Row& row) {
  row.problem = instance.problem;
  if (instance.target) row.target = instance.name(*instance.target);
  for (int agent = 0; agent < instance.problem.agents; ++agent) {
    row.starts.at(agent) = instance.name(instance.starts.at(agent));
    if (instance.problem.labels > 0)
      row.labels.at(agent) = std::to_string(instance.labels.at(agent));
  }
}

class Sweeper {
 public:
  Sweeper(const Catalogue& catalogue, const Plan& plan) : catalogue_(catalogue), plan_(plan) {}

  /// Adds a row for each delay.
  void add(Loaded loaded, std::int64_t seed, const Algorithm& algorithm) {
    plan_.poll();
    Instance& instance = loaded.instance;
    Row row{.graph = loaded.source,
            .nodes = instance.graph.nodes(),
            .edges = instance.graph.edges(),
            .algorithm = algorithm.definition().name,
            .seed = seed,
            .problem = tightened(algorithm.definition().problem, plan_.no_crossing)};
    if (loaded.format == "generator") row.family = loaded.source.substr(0, loaded.source.find(':'));

    try {
      apply_overrides(catalogue_, overrides_for(algorithm, seed), loaded, plan_.loading.notes);
      note_setup(instance, row);
    } catch (const InputError& refusal) {
      row.note = refusal.what();
      // The row names its graph already.
      if (row.note.starts_with(row.graph + ": ")) row.note.erase(0, row.graph.size() + 2);
    }
    row.without = fmt::format("{}", fmt::join(instance.without, " "));

    const auto shared = std::make_shared<const Instance>(std::move(instance));
    for (const Round delay : plan_.delays.empty() ? std::vector{shared->delay} : plan_.delays) {
      Row& added = rows_.emplace_back(row);
      added.delay = delay;
      if (row.note.empty()) added.note = refusal_of_delay(row.problem, delay);
      if (added.note.empty()) pending_.push_back({shared, &algorithm, rows_.size() - 1});
    }
    edges_held_ += row.edges;
    if (edges_held_ > max_edges_held) run_pending();
  }

  std::vector<Row> finish() && {
    run_pending();
    return std::move(rows_);
  }

 private:
  struct Job {
    std::shared_ptr<const Instance> instance;
    const Algorithm* algorithm;
    std::size_t row;
  };

  [[nodiscard]] Overrides overrides_for(const Algorithm& algorithm, std::int64_t seed) const {
    Overrides overrides{.algorithm = algorithm.definition().name, .no_crossing = plan_.no_crossing};
    if (!plan_.without.empty()) {
      std::erase_if(overrides.without.emplace(plan_.without),
                    [&](const std::string& repair) { return !has_repair(algorithm, repair); });
    }
    if (plan_.random_ports) overrides.random_ports = seed;
    return overrides;
  }

  void run_one(const Job& job) {
    plan_.poll();
    Row& row = rows_[job.row];
    Instance instance = *job.instance;
    instance.delay = row.delay;
    const Round max_rounds =
        plan_.max_rounds.value_or(scaled_limit(default_sweep_rounds, *job.algorithm));
    measure(*job.algorithm, instance, max_rounds, plan_.poll, row);
    const std::scoped_lock lock(progress_mutex_);
    if (plan_.progress) plan_.progress(++done_);
  }

  void run_pending() {
    const bool is_interpreted = std::ranges::any_of(pending_, [](const Job& job) {
      return job.algorithm->definition().interpreter != nullptr;
    });
    const int cores = is_interpreted ? 1 : available_threads();
    run_on_threads(plan_.threads > 0 ? std::min(plan_.threads, cores) : cores, [&] {
      // Runs differ vastly in length, so they are handed out one by one.
      tbb::parallel_for(
          std::size_t{0}, pending_.size(), [&](std::size_t job) { run_one(pending_[job]); },
          tbb::simple_partitioner());
    });
    pending_.clear();
    edges_held_ = 0;
  }

  const Catalogue& catalogue_;
  const Plan& plan_;
  std::vector<Row> rows_;
  std::vector<Job> pending_;
  std::size_t edges_held_ = 0;
  std::mutex progress_mutex_;
  std::size_t done_ = 0;
};

}  // namespace

std::vector<Row> run_sweep(const Catalogue& catalogue, const Plan& plan) {
  const Sources sources(catalogue, plan);
  Sweeper sweeper(catalogue, plan);
  sources.for_each([&](Loaded loaded, std::int64_t seed) {
    loaded.instance.positions = {};
    const std::vector<const Algorithm*> algorithms = sources.algorithms_for(loaded);
    // The graph may be large, so the last algorithm gets the original.
    for (const Algorithm* algorithm : std::span(algorithms).first(algorithms.size() - 1)) {
      sweeper.add(loaded, seed, *algorithm);
    }
    sweeper.add(std::move(loaded), seed, *algorithms.back());
  });
  return std::move(sweeper).finish();
}

}  // namespace pebblewalk::sweep
