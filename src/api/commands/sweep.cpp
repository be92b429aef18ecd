#include "api/commands/sweep.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "api/commands/commands.hpp"
#include "api/commands/sweep_sources.hpp"
#include "api/output/sweep.hpp"
#include "api/shared_options.hpp"
#include "model/problem.hpp"
#include "pair/engine.hpp"
#include "pebblewalk/error.hpp"
#include "render/files.hpp"
#include "support/atomic_file.hpp"
#include "support/numbers.hpp"
#include "support/option_names.hpp"

namespace pebblewalk::api {
namespace {

void note_setup(const Instance& instance, sweep::Row& row) {
  row.problem = instance.problem;
  if (instance.target) row.target = instance.name(*instance.target);
  for (int agent = 0; agent < instance.problem.agents; ++agent) {
    row.starts.at(agent) = instance.name(instance.starts.at(agent));
    if (instance.problem.labels > 0)
      row.labels.at(agent) = std::to_string(instance.labels.at(agent));
  }
}

Overrides overrides_for(const SweepRequest& request, const Algorithm& algorithm) {
  Overrides overrides{.algorithm = algorithm.definition().name,
                      .random_ports = request.random_ports,
                      .no_crossing = request.no_crossing};
  if (!request.without.empty()) {
    std::erase_if(overrides.without.emplace(request.without),
                  [&](const std::string& repair) { return !has_repair(algorithm, repair); });
  }
  return overrides;
}

std::vector<sweep::Row> rows_of(const Catalogue& catalogue, const SweepRequest& request) {
  const SweepSources sources(catalogue, request);
  sweep::Sweeper sweeper(pair_engine(), request.options);
  const auto add = [&](Loaded loaded, std::int64_t seed, const Algorithm& algorithm) {
    request.options.poll();
    Instance& instance = loaded.instance;
    sweep::Row row{.graph = loaded.source,
                   .nodes = instance.graph.nodes(),
                   .edges = instance.graph.edges(),
                   .algorithm = algorithm.definition().name,
                   .seed = seed,
                   .problem = tightened(algorithm.definition().problem, request.no_crossing)};
    if (loaded.format == "generator") row.family = loaded.source.substr(0, loaded.source.find(':'));
    try {
      apply_overrides(catalogue, overrides_for(request, algorithm), seed, loaded,
                      request.loading.notes);
      note_setup(instance, row);
    } catch (const InputError& refusal) {
      row.note = refusal.what();
      // The row names its graph already.
      if (row.note.starts_with(row.graph + ": ")) row.note.erase(0, row.graph.size() + 2);
    }
    row.without = fmt::format("{}", fmt::join(instance.without, " "));
    const std::vector<Round> own_delay{instance.delay};
    sweeper.add(row, std::move(instance), algorithm,
                request.delays.empty() ? own_delay : request.delays);
  };
  sources.for_each([&](Loaded loaded, std::int64_t seed) {
    loaded.instance.positions = {};
    const std::vector<const Algorithm*> algorithms = sources.algorithms_for(loaded);
    // The graph may be large, so the last algorithm gets the original.
    for (const Algorithm* algorithm : std::span(algorithms).first(algorithms.size() - 1))
      add(loaded, seed, *algorithm);
    add(std::move(loaded), seed, *algorithms.back());
  });
  return std::move(sweeper).finish();
}

// Each value is a number, or a range A..B.
Option numbers_option(std::string name, std::string help, std::vector<std::int64_t>& numbers,
                      std::int64_t least, std::int64_t most) {
  const auto take = [&numbers, least, most](const std::string& spelled, Values values) {
    for (const Value& value : values) {
      const std::vector<Value> ends = parts_of({&value, 1}, "..");
      const std::int64_t first = integer_in(spelled, ends.front(), least, most);
      const std::int64_t last = integer_in(spelled, ends.back(), first, most);
      if (last - first + numbers.size() >= max_sweep_runs)
        throw InputError(spelled + " takes at most " + grouped(max_sweep_runs) + " values");
      for (std::int64_t step = 0; step <= last - first; ++step) numbers.push_back(first + step);
    }
  };
  return {std::move(name), "LIST", std::move(help), Option::Arity::list, take};
}

Table sweep_options(const Catalogue& catalogue, SweepRequest& request) {
  std::vector<std::string> algorithms = catalogue.names();
  algorithms.emplace_back("all");
  const Table own{
      texts_option("GRAPH", "", "Files, generators, or ranges such as grid:2x2..20x20",
                   Option::Arity::many, request.sources)
          .called("graphs")
          .required(),
      texts_option("algorithm", "NAMES", "Such as tandem,bipartite, or all", Option::Arity::list,
                   request.algorithms)
          .suggesting(algorithms),
      texts_option("without", "REPAIRS", "Switch these off in the algorithms that have them",
                   Option::Arity::list, request.without),
      numbers_option("delay", "Such as 0,7 or -5..5", request.delays, -longest_delay,
                     longest_delay),
      numbers_option("seed", "For random graphs and ports, such as 1..20 (default: 0)",
                     request.seeds, 0, largest_integer),
      ports_option(request.random_ports),
      integer_option("max-rounds", "N",
                     "Simulate each run for at most N rounds (default: " +
                         default_limit(catalogue, &WorkLimits::rounds_in_sweep, "10^8") + ")",
                     request.options.max_rounds),
      output_option("csv", "Save one line for each run; - prints them", request.csv_file),
      output_option("plot", "Plot rounds against size, as .svg or .tex", request.plot_file),
      choice_option("size", "WHAT", "The plot's size: nodes (the default) or edges",
                    {"nodes", "edges"}, request.plot_against_edges),
      no_crossing_option(request.no_crossing),
      threads_option(request.options.threads),
      json_option(),
  };
  return joined({own, format_options(request.loading)});
}

}  // namespace

SweepResult sweep(const Catalogue& catalogue, SweepRequest request, const Feedback& feedback) {
  if (request.sources.empty()) throw InputError("there is no graph to sweep");
  if (!request.csv_file.empty()) require_writable(request.csv_file);
  if (!request.plot_file.empty()) {
    render::require_figure_file(request.plot_file, {render::FileKind::svg, render::FileKind::tikz});
  }
  if (request.seeds.empty()) request.seeds = {0};
  request.loading = with_notes(request.loading, feedback);
  request.options.poll = [&] { feedback.poll(); };
  if (feedback.progress) {
    request.options.progress = [&](std::size_t done) {
      feedback.progress(counted(done, "run") + " done");
    };
  }
  SweepResult result{rows_of(catalogue, request)};
  const std::vector<sweep::Row>& rows = result.rows;
  if (sweep::counts_of(rows).refused == rows.size()) {
    throw InputError("nothing could be run; " + rows.front().graph + ": " + rows.front().note);
  }
  if (!request.csv_file.empty()) {
    result.csv_error = error_of_saving([&] {
      write_atomically(request.csv_file, [&](std::ostream& out) { sweep::write_csv(out, rows); });
    });
  }
  if (!request.plot_file.empty()) {
    result.plot_error = error_of_saving([&] {
      render::save_drawing(request.plot_file, sweep::plot_of(rows, request.plot_against_edges));
    });
  }
  return result;
}

Command sweep_command(const Catalogue& catalogue) {
  const auto request = std::make_shared<SweepRequest>();
  const auto act = [request](const Context& context) {
    const bool prints_csv = request->csv_file == "-";
    if (prints_csv && context.prints_json)
      throw InputError(option_name("csv", "-") + " and " + option_name("json") +
                       " would both print; choose one");
    request->loading.texts = context.texts;
    const auto made = shared(sweep(context.catalogue, *request, context.feedback));
    const sweep::Counts counts = sweep::counts_of(made->rows);
    Result result = result_of(counts.undecided > 0 ? Exit::undecided : Exit::done, made);
    if (counts.failed > 0) result.code = Exit::failed;
    result.save_error = made->csv_error.empty() ? made->plot_error : made->csv_error;
    if (prints_csv || (!request->csv_file.empty() && made->csv_error.empty())) {
      const std::string summary = prints_csv ? "" : sweep::summary_of(counts) + '\n';
      result.printed = [summary](std::ostream& out) { out << summary; };
    }
    return result;
  };
  return {"sweep",
          "Run many graphs, algorithms, seeds and delays, for a table and a plot",
          {"sweep grid:2x2..20x20 --algorithm all --csv growth.csv --plot growth.svg",
           "sweep cycle:4..40 --ports random --seed 1..20 --delay -5,0,5"},
          sweep_options(catalogue, *request),
          act};
}

}  // namespace pebblewalk::api
