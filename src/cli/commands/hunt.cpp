#include "api/hunt.hpp"

#include "cli/commands/commands.hpp"
#include "cli/hunt_output.hpp"
#include "cli/output.hpp"
#include "cli/report_output.hpp"
#include "cli/reporter.hpp"
#include "cli/search_options.hpp"
#include "pebblewalk/error.hpp"

namespace pebblewalk::cli {
namespace {

Option seconds_option(std::optional<double>& target) {
  const auto take = [&target](const std::string& text) { target = parse_seconds(text); };
  return {"--seconds", "S", "Hunt for this long (default: 10)", take};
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
                  {search_.request(output_.counterexample_file), seconds_, runs_, plot_file_},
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
