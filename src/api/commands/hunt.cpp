#include "api/commands/hunt.hpp"

#include <fmt/core.h>

#include <chrono>

#include "api/commands/commands.hpp"
#include "api/shared_options.hpp"
#include "model/runtime.hpp"
#include "pair/engine.hpp"
#include "pebblewalk/error.hpp"
#include "render/files.hpp"
#include "render/plot/growth_plot.hpp"
#include "support/atomic_file.hpp"
#include "support/interruptions.hpp"
#include "support/numbers.hpp"
#include "support/option_names.hpp"

namespace pebblewalk::api {
namespace {

using Found = pebblewalk::hunt::Result;

constexpr double default_seconds = 10;
constexpr std::pair<Node, Node> default_nodes{2, 40};

pebblewalk::hunt::Limits ending_of(const HuntRequest& request, const Feedback& feedback,
                                   const Interruptions& interruptions) {
  using Clock = std::chrono::steady_clock;
  const auto should_continue = [&, start = Clock::now()](const Found& so_far) {
    if (feedback.progress) feedback.progress(counted(so_far.instances, "instance") + " tried");
    const std::chrono::duration<double> spent = Clock::now() - start;
    return !interruptions.raised() &&
           (request.runs || spent.count() < request.seconds.value_or(default_seconds));
  };
  const auto found = [&](const Instance& failure) {
    // A pipe would get two instances. An error here comes again with the last save.
    const std::string& file = request.counterexample_file;
    if (!file.empty() && replaced_file(file)) save_or_explain(failure, file);
    feedback.found(fmt::format("found a failure on {} and {}; shrinking it",
                               counted(failure.graph.nodes(), "node"),
                               counted(failure.graph.edges(), "edge")));
  };
  return {request.runs, should_continue, found, interruptions.poll()};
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

Option seconds_option(std::optional<double>& target) {
  const auto take = [&target](const std::string& name, Values values) {
    const std::string text = text_in(values[0]);
    const std::optional<std::uint64_t> whole = scaled_number(text);
    target = whole ? static_cast<double>(*whole) : real_number(text).value_or(0);
    if (target <= 0) throw InputError(name + " needs a number above 0, not '" + text + "'");
  };
  return {
      .name = "seconds", .value = "S", .help = "Hunt for this long (default: 10)", .take = take};
}

}  // namespace

HuntResult hunt(const Catalogue& catalogue, const HuntRequest& request, const Feedback& feedback) {
  if (request.seconds && request.runs) {
    throw InputError(
        fmt::format("give {} or {}, not both", option_name("seconds"), option_name("runs")));
  }
  const Algorithm& algorithm = catalogue.choose(request.algorithm, request.without);
  if (!request.counterexample_file.empty()) require_writable(request.counterexample_file);
  if (!request.plot_file.empty()) {
    render::require_figure_file(request.plot_file, {render::FileKind::svg, render::FileKind::tikz});
  }
  HuntResult result{.algorithm = algorithm.definition().name, .seed = request.loading.seed};
  VerifyOptions options = options_of(request, limits_of(algorithm).rounds_in_hunt, default_nodes);
  options.graphs = graphs_to_search("hunt", request, feedback, result.left_out, result.files);
  const pebblewalk::hunt::Space space(pair_engine(), algorithm, std::move(options));
  add_refused(space.refused(), algorithm, result.left_out);
  for (const std::string& phrase : result.left_out) feedback.notes("left out " + phrase);
  result.without = space.options().without;
  result.problem = space.problem();
  result.max_delay = space.options().max_delay;
  result.graphs = space.graphs();

  const Interruptions interruptions(feedback);
  result.found = search(space, ending_of(request, feedback, interruptions));
  if (interruptions.raised()) feedback.news("interrupted; this is what was found until then");
  save_files(request, feedback, result);
  return result;
}

Command hunt_command(const Catalogue& catalogue) {
  const auto request = std::make_shared<HuntRequest>();
  Table options = joined({
      graphs_options(*request, "Make up graphs of these sizes (default: 2..40)"),
      {seconds_option(request->seconds),
       integer_option("runs", "N", "Try N instances instead, the same ones every time",
                      request->runs, 1)},
      search_options(catalogue, *request,
                     default_limit(catalogue, &WorkLimits::rounds_in_hunt, "10^6")),
      {output_option("plot", "Plot the longest run of each size, as .svg or .tex",
                     request->plot_file),
       counterexample_option(request->counterexample_file), json_option()},
  });
  const auto act = [request](const Context& context) {
    request->loading.texts = context.texts;
    const auto made = shared(hunt(context.catalogue, *request, context.feedback));
    Result result = result_of(made->is_undecided() ? Exit::undecided : Exit::done, made);
    result.save_error = made->save_error;
    if (made->found.counterexample) {
      result.code = Exit::failed;
      result.counterexample_file = request->counterexample_file;
    }
    return result;
  };
  return {"hunt",
          "Look for a failure, and for the longest runs, on graphs too large to verify",
          {"hunt --algorithm three-colour --without signal --counterexample bad.json",
           "hunt --nodes 2..20 --runs 50000 --seed 1 --plot longest.svg"},
          std::move(options),
          act};
}

}  // namespace pebblewalk::api
