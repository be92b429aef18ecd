#include "api/verify.hpp"

#include <fmt/core.h>
#include <fmt/ranges.h>

#include <tuple>

#include "model/interpreter.hpp"
#include "support/atomic_file.hpp"
#include "support/numbers.hpp"
#include "support/option_names.hpp"
#include "verify/search/report_json.hpp"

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

template <typename T>
std::string text_or_none(const std::optional<T>& value) {
  return value ? fmt::format("{}", *value) : "";
}

// Only the first rank reads the graphs, and a rank that met an error alone would leave the others
// waiting. So what the ranks were asked is compared before anything is done.
void require_one_request(const VerifyRequest& request, const Ranks& ranks) {
  const VerifyOptions& options = request.options;
  const Shard shard = request.job.shard.value_or(Shard());
  const std::vector<std::pair<const char*, std::string>> parts{
      {"shards", fmt::format("{}/{}", shard.index, shard.count)},
      {"graphs", fmt::format("{} {} {} {} {}", request.sources, request.loading.format,
                             request.loading.largest_component, text_or_none(request.nodes),
                             text_or_none(options.max_edges))},
      {"algorithms or repairs", fmt::format("{} {}", request.algorithm, options.without)},
      {"rules on crossing", fmt::format("{}", options.no_crossing)},
      {"samples or seeds", fmt::format("{} {}", text_or_none(options.sample), options.seed)},
      {"limits", fmt::format("{} {} {}", text_or_none(request.max_rounds),
                             text_or_none(options.max_delay), request.job.however_long)}};
  for (const auto& part : parts) {
    const std::vector<std::string> texts = ranks.all_gather([&] { return part.second; });
    if (std::ranges::count(texts, texts.front()) == ranks.size()) continue;
    throw InputError(fmt::format(
        "the ranks were given different {}. Give all the same command: they share out the search "
        "by themselves",
        part.first));
  }
}

VerifyResult verify_as_rank(const Catalogue& catalogue, const VerifyRequest& request,
                            const Ranks& ranks, const Feedback& feedback) {
  require_one_request(request, ranks);
  const Algorithm& algorithm = catalogue.choose(request.algorithm, request.options.without);
  const std::string file = ranks.rank() == 0 ? request.counterexample_file : "";
  VerifyOptions options = request.options;
  options.max_rounds =
      request.max_rounds.value_or(scaled_limit(VerifyOptions().max_rounds, algorithm));
  if (request.nodes) std::tie(options.min_nodes, options.max_nodes) = *request.nodes;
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
    const SearchSpace space(algorithm, std::move(options));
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

std::string json_of(const VerifyResult& result) {
  return result.report ? report_json(*result.report, ReportKind::report) : declined_json();
}

}  // namespace pebblewalk::api
