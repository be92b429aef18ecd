#include "api/verify.hpp"

#include "cli/commands/commands.hpp"
#include "cli/report_output.hpp"
#include "cli/reporter.hpp"
#include "cli/search_options.hpp"

namespace pebblewalk::cli {
namespace {

Option shard_option(std::optional<Shard>& target) {
  const auto take = [&target](const std::string& text) { target = parse_shard(text); };
  return {"--shard", "I/N", "Search only part I of N, counting from 0; merge joins the parts",
          take};
}

class VerifyCommand final : public Command {
 public:
  Usage usage(const Context& context) override {
    Usage usage{"verify",
                "Try every port labelling, pair of starts and delay of many graphs",
                {"verify --nodes 2..5",
                 "verify --algorithm three-colour --without signal --counterexample bad.json",
                 "verify grid:4x4 --sample 10"},
                {}};
    search_.add_graphs_to(usage, "All connected graphs of these sizes (default: 2..5)");
    usage.options.push_back(
        integer_option("--sample", "K", "Only K random port labellings of each graph", sample_, 1));
    search_.add_rest_to(usage, context,
                        scaled_default(context, VerifyOptions().max_rounds, "10^7"));
    usage.options.insert(
        usage.options.end(),
        {shard_option(request_.job.shard),
         text_option("--checkpoint", "FILE", "Keep the state in FILE, and resume from it",
                     request_.job.checkpoint),
         switch_option("--however-long", "Go on with a search of more than a day",
                       request_.job.however_long)});
    output_.add_to(usage);
    return usage;
  }

  Exit run(const Context& context) override {
    request_ = {search_.request(output_.counterexample_file), request_.job};
    request_.options.sample = sample_;
    const auto result = api::verify(context.catalogue, request_, Reporter(context).feedback());
    // Under mpirun only the first rank has a result, and its exit code is the job's.
    return result ? output_.deliver(context, *result) : Exit::done;
  }

 private:
  SearchOptions search_;
  std::optional<std::int64_t> sample_;
  api::VerifyRequest request_;
  ReportOutput output_;
};

}  // namespace

std::unique_ptr<Command> verify_command() { return std::make_unique<VerifyCommand>(); }

}  // namespace pebblewalk::cli
