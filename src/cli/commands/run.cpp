#include "api/run.hpp"

#include "cli/commands/commands.hpp"
#include "cli/graph_options.hpp"
#include "cli/output.hpp"
#include "cli/reporter.hpp"
#include "cli/run_output.hpp"
#include "pebblewalk/error.hpp"

namespace pebblewalk::cli {
namespace {

class RunCommand final : public Command {
 public:
  Usage usage(const Context& context) override {
    Usage usage{"run",
                "Simulate the agents on one instance, and judge the run",
                {"run grid:8x8 --starts 0,0 7,7 --delay 5",
                 "run cycle:9 --algorithm three-colour --trace run.json"}};
    instance_.add_to(usage, context);
    usage.options.insert(
        usage.options.end(),
        {integer_option("--max-rounds", "N",
                        "Give up after N rounds from the later wake-up (default: " +
                            scaled_default(context, default_max_rounds, "5e8") + ")",
                        request_.max_rounds),
         switch_option("--exact-count",
                       "Count the rounds of a run that is too long, even if counting takes minutes",
                       request_.exact_count),
         text_option("--trace", "FILE", "Save every move, for check and draw", request_.trace_file),
         text_option("--html", "FILE", "Save a page that replays the run", request_.page_file),
         switch_option("--log", "Print what each agent saw and did in each round", log_),
         json_option(json_)});
    return usage;
  }

  Exit run(const Context& context) override {
    request_.instance = instance_.request();
    const Context results = results_beside(context, {request_.trace_file, request_.page_file});
    if (log_) request_.log = json_ ? &context.err : &results.out;
    const api::RunResult result =
        api::run(context.catalogue, request_, Reporter(context).feedback());

    if (json_) {
      results.out << api::json_of(result);
    } else {
      if (log_) results.out << '\n';
      print_run(results, result);
    }
    if (!result.save_error.empty()) throw InputError(result.save_error);
    return exit_code(result.run.outcome.verdict);
  }

 private:
  InstanceOptions instance_;
  api::RunRequest request_;
  bool log_ = false;
  bool json_ = false;
};

}  // namespace

std::unique_ptr<Command> run_command() { return std::make_unique<RunCommand>(); }

}  // namespace pebblewalk::cli
