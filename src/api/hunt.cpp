#include "api/hunt.hpp"

#include <fmt/core.h>

#include <chrono>
#include <nlohmann/json.hpp>
#include <tuple>

#include "io/instance_json.hpp"
#include "io/json/problem_json.hpp"
#include "pebblewalk/error.hpp"
#include "render/files.hpp"
#include "render/plot/growth_plot.hpp"
#include "support/atomic_file.hpp"
#include "support/numbers.hpp"
#include "support/option_names.hpp"
#include "verify/job/interruptions.hpp"
#include "verify/search/report_json.hpp"

namespace pebblewalk::api {
namespace {

using pebblewalk::hunt::LongRun;
using Found = pebblewalk::hunt::Result;

constexpr Round default_hunt_rounds = 1'000'000;
constexpr double default_seconds = 10;
constexpr std::pair<Node, Node> default_nodes{2, 40};

pebblewalk::hunt::Limits limits_of(const HuntRequest& request, const Feedback& feedback,
                                   const Interruptions& interruptions) {
  using Clock = std::chrono::steady_clock;
  const auto goes_on = [&, start = Clock::now()](const Found& so_far) {
    if (feedback.progress) feedback.progress(counted(so_far.instances, "instance") + " tried");
    const std::chrono::duration<double> spent = Clock::now() - start;
    return !interruptions.raised() &&
           (request.runs || spent.count() < request.seconds.value_or(default_seconds));
  };
  const auto found = [&](const Instance& failure) {
    // A pipe would get two instances. An error here comes again with the last save.
    const std::string& file = request.counterexample_file;
    if (!file.empty() && replaced_file(file)) save_or_explain(failure, file);
    feedback.news(fmt::format("found a failure on {} and {}; shrinking it",
                              counted(failure.graph.nodes(), "node"),
                              counted(failure.graph.edges(), "edge")));
  };
  return {request.runs, goes_on, found, interruptions.poll()};
}

render::Drawing plot_of(const HuntResult& result) {
  std::vector<render::Series> all{{result.algorithm + ", longest found", {}, true},
                                  {"on trees", {}, true}};
  for (const auto& [nodes, size] : result.found.sizes) {
    if (size.longest) all[0].samples.push_back({nodes, std::to_string(size.longest->rounds)});
    if (size.longest_on_tree)
      all[1].samples.push_back({nodes, std::to_string(size.longest_on_tree->rounds)});
  }
  if (all[1].samples.empty()) all.pop_back();
  return render::draw_growth(all, "nodes");
}

void save_files(const HuntRequest& request, const Feedback& feedback, HuntResult& result) {
  if (result.found.counterexample && !request.counterexample_file.empty()) {
    result.save_error =
        save_or_explain(result.found.counterexample->instance, request.counterexample_file);
  }
  if (request.plot_file.empty()) return;
  if (result.found.worst() == nullptr) {
    feedback.notes("no instance passed, so there is no plot");
    return;
  }
  const std::string error =
      error_of_saving([&] { render::save_drawing(request.plot_file, plot_of(result)); });
  if (result.save_error.empty()) result.save_error = error;
}

Json long_run_json(const LongRun& run) {
  return {{"rounds", run.rounds},
          {"edges", run.instance.graph.edges()},
          {"instance", instance_as_json(run.instance)}};
}

Json explanation_json(const Explanation& why) {
  return {{"verdict", why.verdict}, {"description", why.description}};
}

}  // namespace

HuntResult hunt(const Catalogue& catalogue, const HuntRequest& request, const Feedback& feedback) {
  if (request.seconds && request.runs) {
    throw InputError(
        fmt::format("give {} or {}, not both", option_name("seconds"), option_name("runs")));
  }
  const Algorithm& algorithm = catalogue.choose(request.algorithm, request.options.without);
  if (!request.counterexample_file.empty()) require_writable(request.counterexample_file);
  if (!request.plot_file.empty()) {
    render::require_figure_file(request.plot_file, {render::FileKind::svg, render::FileKind::tikz});
  }
  HuntResult result{.algorithm = algorithm.definition().name, .seed = request.options.seed};
  VerifyOptions options = request.options;
  options.max_rounds = request.max_rounds.value_or(default_hunt_rounds);
  std::tie(options.min_nodes, options.max_nodes) = request.nodes.value_or(default_nodes);
  options.graphs = graphs_to_search("hunt", request, feedback, result.left_out, result.files);
  const pebblewalk::hunt::Scope scope(algorithm, std::move(options));
  add_refused(scope.refused(), algorithm, result.left_out);
  for (const std::string& phrase : result.left_out) feedback.notes("left out " + phrase);
  result.without = scope.options().without;
  result.problem = scope.problem();
  result.max_delay = scope.options().max_delay;
  result.graphs = scope.graphs();

  const Interruptions interruptions(feedback);
  result.found = search(scope, limits_of(request, feedback, interruptions));
  if (interruptions.raised()) feedback.news("interrupted; this is what was found until then");
  save_files(request, feedback, result);
  return result;
}

std::string json_of(const HuntResult& result) {
  const Found& found = result.found;
  const char* const otherwise = result.is_undecided() ? "undecided" : "none-found";
  const LongRun* const worst = found.worst();
  Json json{{"verdict", found.counterexample ? "counterexample" : otherwise},
            {"instances", found.instances},
            {"undecided_instances", found.undecided},
            {"worst_rounds", worst == nullptr ? 0 : worst->rounds},
            {"worst_instance", worst == nullptr ? Json() : instance_as_json(worst->instance)},
            {"algorithm", result.algorithm},
            {"without", result.without},
            {"seed", result.seed}};
  if (result.problem != Problem()) json["problem"] = problem_json(result.problem);
  if (result.max_delay) json["max_delay"] = *result.max_delay;
  if (result.graphs > 0) json["graphs"] = found.graphs;
  for (const SourceFile& file : result.files) json["files"].push_back(file_json(file));
  if (const auto& failure = found.counterexample) {
    json["counterexample"] = instance_as_json(failure->instance);
    json["failure"] = explanation_json(failure->why);
  }
  if (const auto& undecided = found.smallest_undecided) {
    json["undecided_instance"] = instance_as_json(undecided->instance);
    json["undecided"] = explanation_json(undecided->why);
  }
  json["sizes"] = Json::array();
  for (const auto& [nodes, size] : found.sizes) {
    Json row{{"nodes", nodes}, {"instances", size.instances}};
    if (size.longest) row["longest"] = long_run_json(*size.longest);
    if (size.longest_on_tree) row["longest_on_tree"] = long_run_json(*size.longest_on_tree);
    json["sizes"].push_back(std::move(row));
  }
  return json_text(json) + '\n';
}

}  // namespace pebblewalk::api
