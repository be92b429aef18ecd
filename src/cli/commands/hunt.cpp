#include "api/hunt.hpp"

#include <fmt/core.h>

#include "cli/commands/commands.hpp"
#include "cli/output.hpp"
#include "cli/report_output.hpp"
#include "cli/reporter.hpp"
#include "cli/search_options.hpp"
#include "pebblewalk/error.hpp"
#include "support/numbers.hpp"

namespace pebblewalk::cli {
namespace {

Option seconds_option(std::optional<double>& target) {
  const auto take = [&target](const std::string& text) {
    const std::optional<std::uint64_t> whole = scaled_number(text);
    target = whole ? static_cast<double>(*whole) : real_number(text);
    if (target.value_or(0) <= 0)
      throw InputError("--seconds needs a number above 0, not '" + text + "'");
  };
  return {"--seconds", "S", "Hunt for this long (default: 10)", take};
}

std::string hunt_headline(const api::HuntResult& result) {
  const hunt::Result& found = result.found;
  if (found.counterexample) return "counterexample: " + found.counterexample->why.description;
  if (found.instances == 0) {
    return "undecided: The hunt ended before it had checked an instance that " + result.algorithm +
           " applies to.";
  }
  if (result.is_undecided()) return "undecided: No instance was seen to pass or to fail.";
  const std::string open =
      found.undecided > 0 ? fmt::format(", but left {} undecided", grouped(found.undecided)) : "";
  return fmt::format("none found: The hunt saw no failure in {}{}. Others may fail.",
                     counted(found.instances, "instance"), open);
}

std::string tried_text(const api::HuntResult& result) {
  const auto& sizes = result.found.sizes;
  std::string text = grouped(result.found.instances);
  if (sizes.empty()) return text;
  text += ", with " + (sizes.size() > 1 ? grouped(sizes.begin()->first) + " to " : "") +
          counted(sizes.rbegin()->first, "node");
  return result.max_delay ? text + ", at delays up to " + grouped(*result.max_delay) : text;
}

void print_sizes(const Context& context, const hunt::Result& found) {
  constexpr const char* line = "{:>7}{:>13}{:>15}{:>13}{:>13}\n";
  const auto rounds = [](const auto& run) { return run ? grouped(run->rounds) : "-"; };
  context.out << '\n'
              << fmt::format(line, "nodes", "instances", "longest run", "its edges", "on a tree");
  for (const auto& [nodes, size] : found.sizes) {
    context.out << fmt::format(line, grouped(nodes), grouped(size.instances), rounds(size.longest),
                               size.longest ? grouped(size.longest->instance.graph.edges()) : "-",
                               rounds(size.longest_on_tree));
  }
}

void print_hunt(const Context& context, const api::HuntResult& result) {
  const hunt::Result& found = result.found;
  context.out << hunt_headline(result) << "\n\n";
  print_files(context, result.files);
  print_row(context, "algorithm", algorithm_text(result.algorithm, result.without));
  print_problem(context, result.problem);
  if (result.graphs > 0) {
    print_row(context, "graphs",
              fmt::format("{} of {} tried", grouped(found.graphs), grouped(result.graphs)));
  }
  for (const std::string& phrase : result.left_out) print_row(context, "left out", phrase);
  print_row(context, "instances", tried_text(result));
  if (found.counterexample && found.first_failure) {
    const Graph& first = found.first_failure->graph;
    const bool is_shrunk = found.counterexample->instance.graph != first;
    print_row(context, "failure",
              found.counterexample->why.verdict +
                  (is_shrunk ? "; shrunk from a failure on " + size_text(first) : "") +
                  "; there may be a smaller one");
    print_instance(context, found.counterexample->instance);
    return;
  }
  if (found.instances > 0) {
    print_row(context, "repeat",
              fmt::format("with --runs {} --seed {}", found.instances, result.seed));
  }
  if (const auto& undecided = found.smallest_undecided) {
    print_row(context, "undecided",
              counted(found.undecided, "instance") + ". " + undecided->why.description);
    print_instance(context, undecided->instance);
  }
  if (const hunt::LongRun* const worst = found.worst()) {
    print_row(context, "longest run", counted(worst->rounds, "round"));
    print_instance(context, worst->instance);
    print_sizes(context, found);
  }
}

class HuntCommand final : public Command {
 public:
  Usage usage(const Context& context) override {
    Usage usage{"hunt",
                "Look for a failure, and for the longest runs, on graphs too large to verify",
                {"hunt --algorithm three-colour --without signal --counterexample bad.json",
                 "hunt --nodes 2..20 --runs 50000 --seed 1 --plot longest.svg"},
                {}};
    search_.add_graphs_to(usage, "Make up graphs of these sizes (default: 2..40)");
    usage.options.insert(
        usage.options.end(),
        {seconds_option(seconds_),
         integer_option("--runs", "N", "Try N instances instead, the same ones every time", runs_,
                        1)});
    search_.add_rest_to(usage, context, "10^6");
    usage.options.push_back(text_option(
        "--plot", "FILE", "Plot the longest run of each size, as .svg or .tex", plot_file_));
    output_.add_to(usage);
    return usage;
  }

  Exit run(const Context& caller) override {
    const api::HuntResult result =
        api::hunt(caller.catalogue,
                  {search_.request(api::default_hunt_rounds, output_.counterexample_file), seconds_,
                   runs_, plot_file_},
                  Reporter(caller).feedback());
    const Context context = results_beside(caller, {output_.counterexample_file});
    if (output_.json) {
      context.out << api::json_of(result);
    } else {
      print_hunt(context, result);
    }
    if (!result.save_error.empty()) throw InputError(result.save_error);
    if (!result.found.counterexample) return result.is_undecided() ? Exit::undecided : Exit::done;
    output_.print_replay(context);
    return Exit::failed;
  }

 private:
  SearchOptions search_;
  std::optional<double> seconds_;
  std::optional<std::int64_t> runs_;
  std::string plot_file_;
  ReportOutput output_;
};

}  // namespace

std::unique_ptr<Command> hunt_command() { return std::make_unique<HuntCommand>(); }

}  // namespace pebblewalk::cli
