#include "records/report_json.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <nlohmann/json.hpp>

#include "pebblewalk/error.hpp"
#include "records/instance_json.hpp"
#include "records/problem_json.hpp"
#include "support/input/text_reader.hpp"
#include "support/json_text.hpp"
#include "support/random.hpp"

namespace pebblewalk {
namespace {

constexpr int deepest_report = 8;
constexpr std::array<const char*, 3> conclusion_names{"verified", "counterexample", "undecided"};

const char* kind_name(ReportKind kind) {
  return kind == ReportKind::report ? "report" : "checkpoint";
}
std::string format_name(ReportKind kind) { return std::string("pebblewalk-") + kind_name(kind); }
std::string hexadecimal(std::uint64_t number) { return fmt::format("{:016x}", number); }

template <typename T>
Json or_null(const std::optional<T>& value) {
  return value ? Json(*value) : Json();
}

/// Where a report keeps one kind of finding.
struct FindingKeys {
  std::optional<Finding> Findings::* member;
  const char* rank;
  const char* instance;
};

constexpr std::array<FindingKeys, finding_kinds.size()> finding_keys{{
    {&Findings::worst, "worst", "worst_instance"},
    {&Findings::counterexample, "failure", "counterexample"},
    {&Findings::undecided, "undecided", "undecided_instance"},
    {&Findings::slip, "slip", "slip_instance"},
}};

// Over the values with their keys sorted, so that another tool may indent or reorder the file.
std::string checksum_of(const Json& report) {
  Json sorted = report;
  sorted.erase("checksum");
  for (const FindingKeys& keys : finding_keys) {
    const char* const key = keys.instance;
    // Other tools respell real numbers, and these have no bearing on a result.
    if (sorted.contains(key) && sorted[key].is_object()) sorted[key].erase("positions");
  }
  sort_keys(sorted);
  return hexadecimal(mix_text(0, json_text(sorted)));
}

void add_conclusion(Json& json, const Verification& result) {
  json.update({{"verdict", conclusion_names.at(static_cast<std::size_t>(result.conclusion))},
               {"graphs", result.graphs},
               {"instances", result.instances},
               {"exhaustive", result.exhaustive},
               {"all_delays", result.all_delays},
               {"worst_rounds", result.worst_rounds}});
  if (result.counterexample) json["smallest"] = result.smallest;
  if (!result.assumed.empty()) json["assumed"] = result.assumed;
  if (!result.warnings.empty()) json["warnings"] = result.warnings;
}

void add_finding(Json& json, const FindingKeys& keys, const Finding& finding) {
  Json& rank = json["search"][keys.rank];
  rank = {{"level", finding.level},
          {"index", std::to_string(finding.index)},
          {"delay", finding.delay},
          {"rounds", finding.rounds}};
  if (finding.loops) rank["loops"] = true;
  if (finding.instance.graph.nodes() == 0) return;
  json[keys.instance] = instance_as_json(finding.instance);
  if (finding.verdict.empty()) return;
  json[keys.rank] = {{"verdict", finding.verdict}, {"description", finding.description}};
}

std::uint64_t count_in(const Json& value) {
  if (!value.is_number_unsigned()) throw std::invalid_argument("a count is not a whole number");
  return value.get<std::uint64_t>();
}

Round round_in(const Json& value) {
  const bool fits = value.is_number_unsigned()
                        ? value.get<std::uint64_t>() <= longest_delay
                        : value.is_number_integer() && value >= -longest_delay;
  if (!fits) throw std::invalid_argument("a number of rounds is out of range");
  return value.get<Round>();
}

std::optional<Finding> finding_in(const Json& json, const FindingKeys& keys,
                                  const std::string& source) {
  if (!json.at("search").contains(keys.rank)) return std::nullopt;
  const Json& rank = json.at("search").at(keys.rank);
  Finding finding{count_in(rank.at("level")), std::stoull(rank.at("index").get<std::string>()),
                  round_in(rank.at("delay")), round_in(rank.at("rounds"))};
  finding.loops = rank.value("loops", false);
  if (json.contains(keys.instance)) {
    finding.instance = parse_instance(json_text(json.at(keys.instance)), source);
  }
  if (json.contains(keys.rank)) {
    finding.verdict = json.at(keys.rank).at("verdict");
    finding.description = json.at(keys.rank).at("description");
  }
  return finding;
}

Report report_in(const Json& json, const std::string& source) {
  const Json& search = json.at("search");
  Report report;
  report.algorithm = json.at("algorithm");
  report.without = json.at("without").get<std::vector<std::string>>();
  if (!search.at("sample").is_null()) report.sample = count_in(search.at("sample"));
  if (!search.at("max_delay").is_null()) report.max_delay = round_in(search.at("max_delay"));
  report.seed = std::stoull(search.at("seed").get<std::string>());
  report.fingerprint = std::stoull(search.at("fingerprint").get<std::string>(), nullptr, 16);
  report.shard = {count_in(json.at("shard").at(0)), count_in(json.at("shard").at(1))};
  if (json.contains("problem")) report.problem = problem_in(json.at("problem"));
  report.finished = json.at("finished");
  for (const Json& level : search.at("levels")) {
    report.levels.push_back({static_cast<Node>(count_in(level.at("nodes"))),
                             count_in(level.at("edges")), count_in(level.at("graphs")),
                             count_in(level.at("instances"))});
    report.counts.push_back({count_in(level.at("examined")), count_in(level.at("undecided")),
                             round_in(level.at("worst_rounds")),
                             count_in(level.value("excluded", Json(0U)))});
    if (report.counts.back().excluded > report.counts.back().instances) {
      throw std::invalid_argument("its counts contradict each other");
    }
  }
  for (const FindingKeys& keys : finding_keys) {
    const auto& finding = report.findings.*keys.member = finding_in(json, keys, source);
    if (finding && (finding->level >= report.levels.size() ||
                    finding->index < report.end_of_levels(finding->level) ||
                    finding->index >= report.end_of_levels(finding->level + 1))) {
      throw std::invalid_argument("a finding lies outside the search");
    }
  }
  for (const Json& file : json.value("files", Json::array())) {
    report.files.push_back({file.at("name"), file.at("format"), file.at("largest_component")});
  }
  report.findings.assumed = search.value("assumed", std::set<std::string>());
  report.compiler_warning = search.value("compiler", "");
  report.no_reuse = search.value("no_reuse", false);
  if (search.contains("libraries"))
    report.libraries = std::stoull(search.at("libraries").get<std::string>(), nullptr, 16);
  if (report.levels.empty() || report.shard.index >= report.shard.count ||
      report.done() > report.shard.share_below(report.end_of_levels(report.levels.size())) ||
      (report.finished && report.done() != report.due())) {
    throw std::invalid_argument("its counts contradict each other");
  }
  return report;
}

Json parse_shallow(std::string_view text, const std::string& source, ReportKind kind) {
  try {
    return parse_json(text, deepest_report);
  } catch (const Json::parse_error& error) {
    const auto line =
        1 + std::ranges::count(text.substr(0, std::max<std::size_t>(error.byte, 1) - 1), '\n');
    throw InputError(fmt::format("{}:{}: not a {}, or a damaged one: this is not valid JSON",
                                 source, line, kind_name(kind)));
  }
}

}  // namespace

Json file_json(const SourceFile& file) {
  return {{"name", file.name}, {"format", file.format}, {"largest_component", file.pruned}};
}

std::string declined_json() {
  Json json;
  add_conclusion(json, {});
  return json_text(json) + '\n';
}

Report read_report(const std::string& path, ReportKind kind) {
  return parse_report(io::TextReader::open(path, {}).rest(), path, kind);
}

std::string report_json(const Report& report, ReportKind kind) {
  Json json{{"format", format_name(kind)}, {"version", version_for(report.problem)}};
  if (kind == ReportKind::report) add_conclusion(json, conclusion_of(report));
  for (const SourceFile& file : report.files) json["files"].push_back(file_json(file));
  json.update({{"algorithm", report.algorithm},
               {"without", report.without},
               {"shard", {report.shard.index, report.shard.count}},
               {"finished", report.finished}});
  if (report.problem != Problem()) json["problem"] = problem_json(report.problem);
  json["search"] = {{"fingerprint", hexadecimal(report.fingerprint)},
                    {"sample", or_null(report.sample)},
                    {"seed", std::to_string(report.seed)},
                    {"max_delay", or_null(report.max_delay)}};
  for (std::size_t index = 0; index < report.levels.size(); ++index) {
    const Level& level = report.levels[index];
    const Counts& counts = report.counts[index];
    json["search"]["levels"].push_back({{"nodes", level.nodes},
                                        {"edges", level.edges},
                                        {"graphs", level.graphs},
                                        {"instances", level.instances},
                                        {"examined", counts.instances},
                                        {"undecided", counts.undecided},
                                        {"worst_rounds", counts.worst_rounds}});
    if (report.problem.restricted) json["search"]["levels"].back()["excluded"] = counts.excluded;
  }
  for (const FindingKeys& keys : finding_keys) {
    if (const auto& finding = report.findings.*keys.member) add_finding(json, keys, *finding);
  }
  if (!report.findings.assumed.empty()) json["search"]["assumed"] = report.findings.assumed;
  if (!report.compiler_warning.empty()) json["search"]["compiler"] = report.compiler_warning;
  if (report.libraries) json["search"]["libraries"] = hexadecimal(*report.libraries);
  if (report.no_reuse && kind == ReportKind::checkpoint) json["search"]["no_reuse"] = true;
  // What an agent throws need not be valid UTF-8.
  json = parse_json(json_text(json));
  json["checksum"] = checksum_of(json);
  return json_text(json) + '\n';
}

Report parse_report(std::string_view text, const std::string& source, ReportKind kind) {
  try {
    const Json json = parse_shallow(text, source, kind);
    if (!json.is_object() || json.value("format", Json()) != format_name(kind)) {
      throw InputError(
          fmt::format("{}: not a {}; those come from `{}`", source, kind_name(kind),
                      kind == ReportKind::report ? "verify --json" : "verify --checkpoint FILE"));
    }
    if (json.at("version") != 1 && json.at("version") != 2) {
      throw InputError(
          fmt::format("{}: this {} has version {}, and this release reads versions 1 and 2", source,
                      kind_name(kind), json_text(json.at("version"))));
    }
    Report report = report_in(json, source);
    if (json.at("checksum") != checksum_of(json))
      throw std::invalid_argument("its checksum is wrong");
    return report;
  } catch (const InputError&) {
    throw;
  } catch (const std::exception& error) {
    throw InputError(
        fmt::format("{}: this {} is damaged: {}", source, kind_name(kind), error.what()));
  }
}

}  // namespace pebblewalk
