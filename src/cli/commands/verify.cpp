#include "api/verify.hpp"

#include "cli/commands/commands.hpp"
#include "cli/graph_options.hpp"
#include "cli/report_output.hpp"
#include "cli/reporter.hpp"
#include "pebblewalk/error.hpp"

namespace pebblewalk::cli {
namespace {

Option shard_option(std::optional<Shard>& target) {
  const auto take = [&target](const std::string& text) {
    constexpr std::int64_t max_shards = 1'000'000'000;
    const std::size_t slash = text.find('/');
    if (slash == std::string::npos)
      throw InputError("--shard needs I/N, such as 0/4, not '" + text + "'");
    const std::int64_t count =
        parse_integer("N in --shard I/N", text.substr(slash + 1), 1, max_shards);
    const std::int64_t index =
        parse_integer("I in --shard I/N", text.substr(0, slash), 0, count - 1);
    target = {static_cast<std::uint64_t>(index), static_cast<std::uint64_t>(count)};
  };
  return {"--shard", "I/N", "Search only part I of N, counting from 0; merge joins the parts",
          take};
}

class VerifyCommand final : public Command {
 public:
  Usage usage(const Context& context) override {
    Usage usage{
        "verify",
        "Try every port labelling, pair of starts and delay of many graphs",
        {"verify --nodes 2..5",
         "verify --algorithm three-colour --without signal --counterexample bad.json",
         "verify grid:4x4 --sample 10"},
        {list_option("GRAPH", "", "Files or generators; - reads standard input", sources_),
         nodes_option("All connected graphs of these sizes (default: 2..5); with GRAPH, a filter",
                      nodes_),
         integer_option("--max-edges", "M", "Only graphs with at most M edges", max_edges_, 1),
         integer_option("--sample", "K", "Only K random port labellings of each graph", sample_,
                        1)}};
    algorithm_.add_to(usage, context);
    graph_.add_to(usage);
    usage.options.insert(
        usage.options.end(),
        {integer_option("--max-rounds", "N", "A longer run is undecided (default: 10^7)",
                        max_rounds_),
         integer_option("--max-delay", "D", "Run each delay up to D, and claim nothing beyond",
                        max_delay_, 0, longest_delay),
         no_crossing_option(no_crossing_), threads_option(threads_), shard_option(job_.shard),
         text_option("--checkpoint", "FILE", "Keep the state in FILE, and resume from it",
                     job_.checkpoint),
         switch_option("--however-long", "Go on with a search of more than a day",
                       job_.however_long)});
    output_.add_to(usage);
    return usage;
  }

  Exit run(const Context& context) override {
    const LoadOptions loading = graph_.load_options();
    const api::VerifyRequest request{
        .sources = sources_,
        .loading = loading,
        .nodes = nodes_,
        .algorithm = algorithm_.name,
        .options = {.max_edges = max_edges_,
                    .without = algorithm_.without,
                    .sample = sample_,
                    .seed = loading.seed,
                    .max_rounds = max_rounds_.value_or(VerifyOptions().max_rounds),
                    .max_delay = max_delay_,
                    .threads = static_cast<int>(threads_.value_or(0)),
                    .no_crossing = no_crossing_},
        .job = job_,
        .counterexample_file = output_.counterexample_file};
    const auto result = api::verify(context.catalogue, request, Reporter(context).feedback());
    // Under mpirun only the first rank has a result, and its exit code is the job's.
    return result ? output_.deliver(context, *result) : Exit::done;
  }

 private:
  std::vector<std::string> sources_;
  std::optional<NodeRange> nodes_;
  std::optional<std::int64_t> max_edges_;
  std::optional<std::int64_t> sample_;
  AlgorithmOptions algorithm_;
  GraphOptions graph_;
  std::optional<std::int64_t> max_rounds_;
  std::optional<std::int64_t> max_delay_;
  std::optional<std::int64_t> threads_;
  bool no_crossing_ = false;
  JobOptions job_;
  ReportOutput output_;
};

}  // namespace

std::unique_ptr<Command> verify_command() { return std::make_unique<VerifyCommand>(); }

}  // namespace pebblewalk::cli
