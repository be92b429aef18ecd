#include "api/commands/verify.hpp"

#include <fmt/core.h>

#include "api/commands/commands.hpp"
#include "api/shared_options.hpp"
#include "model/runtime.hpp"
#include "pair/engine.hpp"
#include "records/report_json.hpp"
#include "support/atomic_file.hpp"
#include "support/numbers.hpp"
#include "support/option_names.hpp"

namespace pebblewalk::api {
namespace {

void add_left_out(const SearchSpace& space, LeftOut& left_out) {
  add_refused(space.refused(), space.algorithm(), left_out);
  if (space.repeated() > 0) {
    left_out.push_back(counted(space.repeated(), "graph") + " isomorphic to an earlier one");
  }
}

VerifyResult saving_counterexample(Report report, const std::string& file) {
  const auto& found = report.findings.counterexample;
  std::string error = found && !file.empty() ? save_or_explain(found->instance, file) : "";
  return {.report = std::move(report), .save_error = std::move(error)};
}

Option shard_option(std::optional<Shard>& target) {
  const auto take = [&target](const std::string& name, Values values) {
    constexpr std::int64_t max_shards = 1'000'000'000;
    const std::vector<Value> parts = parts_of(values, "/");
    if (parts.size() != 2) {
      throw InputError(name + " needs I/N, such as 0/4, not '" + text_in(parts[0]) +
                       (parts.size() > 2 ? "/...'" : "'"));
    }
    const std::string whole = option_name("shard", "I/N");
    const std::int64_t count = integer_in("N in " + whole, parts[1], 1, max_shards);
    const std::int64_t index = integer_in("I in " + whole, parts[0], 0, count - 1);
    target = {static_cast<std::uint64_t>(index), static_cast<std::uint64_t>(count)};
  };
  const auto held = [&target] {
    const Shard shard = target.value_or(Shard());
    return fmt::format("{}/{}", shard.index, shard.count);
  };
  return {"shard",
          "I/N",
          "Search only part I of N, counting from 0; merge joins the parts",
          Option::Arity::pair,
          take,
          held};
}

Table verify_options(const Catalogue& catalogue, VerifyRequest& request) {
  const Table job{
      shard_option(request.job.shard).about("shards"),
      text_option("checkpoint", "FILE", "Keep the state in FILE, and resume from it",
                  request.job.checkpoint)
          .local_to_rank(),
      switch_option("however-long", "Go on with a search of more than a day",
                    request.job.however_long)
          .about("limits"),
      switch_option("no-reuse", "Play every instance in full; share nothing between labellings",
                    request.options.no_reuse),
      counterexample_option(request.counterexample_file),
      json_option(),
  };
  return joined({graphs_options(request, "All connected graphs of these sizes (default: 2..5)"),
                 {integer_option("sample", "K", "Only K random port labellings of each graph",
                                 request.options.sample, 1)
                      .about("samples or seeds")},
                 search_options(catalogue, request,
                                default_limit(catalogue, &WorkLimits::rounds_in_verify, "10^7")),
                 job});
}

// Only the first rank reads the graphs, and a rank that met an error alone would leave the others
// waiting. So what the ranks were asked is compared before anything is done.
void require_one_request(const Catalogue& catalogue, VerifyRequest request, const Ranks& ranks) {
  if (ranks.size() == 1) return;
  for (const Option& option : verify_options(catalogue, request)) {
    if (option.may_differ_by_rank) continue;
    const std::vector<std::string> texts = ranks.all_gather(option.held);
    if (std::ranges::count(texts, texts.front()) == ranks.size()) continue;
    throw InputError(fmt::format(
        "the ranks were given different {}. Give all the same command: they share out the search "
        "by themselves",
        option.topic));
  }
}

Result reported(VerifyResult made, const std::string& counterexample_file) {
  const Conclusion conclusion =
      made.report ? conclusion_of(*made.report).conclusion : Conclusion::undecided;
  // A job with nothing to do has not failed.
  const bool is_done =
      conclusion == Conclusion::verified || (made.report && is_empty_shard(*made.report));
  const auto found = shared(std::move(made));
  Result result = result_of(is_done ? Exit::done : Exit::undecided, found);
  if (!found->report) result.beside_json = "note: " + found->declined;
  result.save_error = found->save_error;
  if (conclusion == Conclusion::counterexample) {
    result.code = Exit::failed;
    result.counterexample_file = counterexample_file;
  }
  return result;
}

VerifyResult verify_as_rank(const Catalogue& catalogue, const VerifyRequest& request,
                            const Ranks& ranks, const Feedback& feedback) {
  require_one_request(catalogue, request, ranks);
  const Algorithm& algorithm = catalogue.choose(request.algorithm, request.without);
  const std::string file = ranks.rank() == 0 ? request.counterexample_file : "";
  const VerifyOptions usual;
  VerifyOptions options = options_of(request, limits_of(algorithm).rounds_in_verify,
                                     {usual.min_nodes, usual.max_nodes});
  JobOptions job = request.job;
  LeftOut left_out;
  std::vector<SourceFile> files;
  options.graphs = load_once(ranks, [&] {
    if (job.checkpoint == "-") throw InputError(option_name("checkpoint") + " needs a file, not -");
    if (!file.empty()) require_writable(file);
    // A pipe would get two instances. An error here comes again with the last save.
    if (!file.empty() && replaced_file(file)) {
      job.keep_failure = [&](const Instance& first) { save_or_explain(first, file); };
    }
    return graphs_to_search("verify", request, feedback, left_out, files);
  });
  try {
    const SearchSpace space(pair_engine(), algorithm, std::move(options));
    add_left_out(space, left_out);
    for (const std::string& phrase : left_out) feedback.notes("left out " + phrase);
    Report report = run_job(space, job, ranks, feedback);
    report.files = std::move(files);
    VerifyResult result = saving_counterexample(std::move(report), file);
    result.left_out = std::move(left_out);
    return result;
  } catch (const SearchTooLarge& error) {
    return {.declined = error.what()};
  }
}

}  // namespace

std::optional<VerifyResult> verify(const Catalogue& catalogue, const VerifyRequest& request,
                                   const Feedback& feedback) {
  const Ranks ranks(request.job.shard.has_value());
  if (ranks.rank() == 0) return verify_as_rank(catalogue, request, ranks, feedback);
  try {
    verify_as_rank(catalogue, request, ranks, {});
  } catch (const InputError&) {  // NOLINT(*-empty-catch): the first rank has the same error
  }
  return std::nullopt;
}

VerifyResult merge(const std::vector<std::string>& files, const std::string& counterexample_file,
                   const Texts& texts) {
  if (files.empty()) throw InputError("there is no report to merge");
  if (!counterexample_file.empty()) require_writable(counterexample_file);
  std::vector<Report> shards;
  shards.reserve(files.size());
  for (const std::string& file : files) {
    shards.push_back(texts.contains(file) ? parse_report(texts.at(file), file, ReportKind::report)
                                          : read_report(file, ReportKind::report));
  }
  Report merged = merge_shards(shards, files);
  merged.files = shards.front().files;
  return saving_counterexample(std::move(merged), counterexample_file);
}

Command verify_command(const Catalogue& catalogue) {
  const auto request = std::make_shared<VerifyRequest>();
  const auto act = [request](const Context& context) {
    request->loading.texts = context.texts;
    std::optional<VerifyResult> found = verify(context.catalogue, *request, context.feedback);
    // Under mpirun only the first rank has a result, and its exit code is the job's.
    return found ? reported(std::move(*found), request->counterexample_file) : Result{Exit::done};
  };
  return {"verify",
          "Try every port labelling, pair of starts and delay of many graphs",
          {"verify --nodes 2..5",
           "verify --algorithm three-colour --without signal --counterexample bad.json",
           "verify grid:4x4 --sample 10"},
          verify_options(catalogue, *request),
          act};
}

Command merge_command(const Catalogue& /*catalogue*/) {
  struct Request {
    std::vector<std::string> files;
    std::string counterexample_file;
  };
  const auto request = std::make_shared<Request>();
  const auto act = [request](const Context& context) {
    return reported(merge(request->files, request->counterexample_file, *context.texts),
                    request->counterexample_file);
  };
  return {"merge",
          "Join the --json reports of all the shards of one search",
          {"merge shard-0.json shard-1.json shard-2.json"},
          {texts_option("REPORT", "", "What verify --shard I/N --json printed", Option::Arity::many,
                        request->files)
               .called("reports")
               .required(),
           counterexample_option(request->counterexample_file), json_option()},
          act};
}

}  // namespace pebblewalk::api
