#include <fmt/format.h>

#include "api/commands/verify.hpp"
#include "api/output/rows.hpp"
#include "records/report_json.hpp"
#include "support/numbers.hpp"

namespace pebblewalk::api {
namespace {

// Such as "explores every instance".
std::string claim_on(const Problem& problem, const std::string& instances) {
  constexpr std::array verbs{"explores", "has each agent explore", "makes the agents meet in",
                             "finds the target in", "achieves its own goal in"};
  return fmt::format("{} {}", verbs.at(static_cast<std::size_t>(problem.goal)), instances);
}

std::string delays_covered(const Problem& problem, const std::string& before_delays) {
  const std::string crossing = problem.may_cross ? "" : ", without crossing";
  if (problem.agents == 1) return "";
  return before_delays + (problem.simultaneous ? "with simultaneous wake-up" : "at every delay") +
         crossing;
}

std::string setups_text(const Problem& problem) {
  std::vector<std::string> parts{"port labelling",
                                 problem.agents == 1 ? "start" : "pair of starts"};
  if (problem.goal == Goal::find) parts.emplace_back("target");
  if (problem.labels > 0) parts.emplace_back("choice of labels");
  return fmt::format("every {} and {}{}", fmt::join(parts.begin(), parts.end() - 1, ", "),
                     parts.back(), problem.restricted ? " that it accepts" : "");
}

std::string headline(const Report& report, const Verification& result) {
  const std::string algorithm = algorithm_text(report.algorithm, report.without);
  const Findings& findings = report.findings;
  if (findings.counterexample) return "counterexample: " + findings.counterexample->description;
  if (findings.undecided) return "undecided: " + findings.undecided->description;
  if (!report.finished) return "undecided: The search did not finish.";
  if (result.instances == 0 && report.shard.count == 1) {
    return fmt::format("undecided: {} accepts none of the instances{}, so nothing was run.",
                       algorithm, report.sample ? " in this sample" : "");
  }
  if (report.max_delay) {
    return fmt::format(
        "undecided: No failure at delays up to {} either way; others were not tried.",
        grouped(*report.max_delay));
  }
  if (result.instances == 0) return "nothing to verify: This shard has no instances.";
  const Problem& problem = report.problem;
  const char* const accepted = problem.restricted ? " that it accepts" : "";
  if (result.exhaustive) {
    return fmt::format("verified: {} {} of these graphs{}{}.", algorithm,
                       claim_on(problem, "every instance"), accepted,
                       delays_covered(problem, ", "));
  }
  return fmt::format("verified for this {} only: {} {}{}{}.",
                     report.shard.count > 1 ? "shard" : "sample", algorithm,
                     claim_on(problem, problem.restricted ? "the instances" : "its instances"),
                     accepted, delays_covered(problem, problem.restricted ? ", " : " "));
}

bool ended_early(const Report& report) {
  return !report.finished || !report.is_complete(report.levels_covered() - 1);
}

std::string level_text(const Level& level) {
  return counted(level.nodes, "node") + " and " + counted(level.edges, "edge");
}

std::string graphs_text(const Report& report, const Verification& result) {
  if (ended_early(report)) return grouped(result.graphs) + " finished";
  if (result.graphs == 0) return "0";
  const Level& first = report.levels.front();
  const Level& last = report.levels[report.levels_covered() - 1];
  if (first == last) return fmt::format("{}, with {}", grouped(result.graphs), level_text(first));
  return fmt::format("{}, from {} to {}", grouped(result.graphs), level_text(first),
                     level_text(last));
}

std::string instances_text(const Report& report, const Verification& result) {
  std::string text = grouped(result.instances);
  if (ended_early(report)) {
    return text + " of " +
           grouped(report.shard.share_below(report.end_of_levels(report.levels_covered())));
  }
  if (report.shard.count > 1) {
    text += fmt::format(" in shard {}/{}", report.shard.index, report.shard.count);
  }
  if (report.sample) {
    return text + fmt::format(", from {} of each graph (seed {})",
                              counted(*report.sample, "random port labelling"), report.seed);
  }
  return report.shard.count > 1 ? text
                                : text + ": " + setups_text(report.problem) + ", up to isomorphism";
}

std::string minimality_text(const Report& report, const Verification& result,
                            const Finding& failure) {
  if (result.smallest) return "the smallest in the search, by nodes, then edges, then delay";
  if (report.sample) return "shrunk from a sample; there may be a smaller one";
  const Level& level = report.levels[failure.level];
  if (failure.instance.graph.edges() < level.edges) {
    return "shrunk from a failure on " + level_text(level) + "; there may be a smaller one";
  }
  if (report.shard.count > 1) return "from this shard only; there may be a smaller one";
  return "there may be a smaller one";
}

void print_report(std::ostream& out, const Report& report, const Verification& result,
                  const std::vector<std::string>& left_out) {
  out << headline(report, result) << '\n';
  if (!result.assumed.empty()) out << result.assumed << '\n';
  for (const std::string& warning : result.warnings) out << "warning: " << warning << '\n';
  out << '\n';
  print_files(out, report.files);
  print_row(out, "algorithm", algorithm_text(report.algorithm, report.without));
  print_problem(out, report.problem);
  print_row(out, "graphs", graphs_text(report, result));
  for (const std::string& phrase : left_out) print_row(out, "left out", phrase);
  if (const std::uint64_t excluded = report.done() - result.instances;
      excluded > 0 && !ended_early(report)) {
    print_row(out, "left out",
              counted(excluded, "instance") + " that " + report.algorithm + " does not accept");
  }
  print_row(out, "instances", instances_text(report, result));
  if (const auto& worst = report.findings.worst) {
    print_row(out, "worst case", counted(worst->rounds, "round"));
    print_instance(out, worst->instance);
  }
  if (const auto& failure = report.findings.counterexample) {
    print_row(out, "failure", failure->verdict + "; " + minimality_text(report, result, *failure));
    print_instance(out, failure->instance);
  } else if (const auto& undecided = report.findings.undecided) {
    print_row(out, "undecided",
              undecided->loops ? "the search ends at the first instance with such a loop"
                               : counted(report.counts[undecided->level].undecided, "instance") +
                                     ", so larger graphs were not searched; the first is");
    print_instance(out, undecided->instance);
  }
}

}  // namespace

void write_text(std::ostream& out, const VerifyResult& result) {
  if (result.report) {
    print_report(out, *result.report, conclusion_of(*result.report), result.left_out);
  } else {
    out << "undecided: Nothing was searched: " << result.declined << ".\n";
  }
}

void write_json(std::ostream& out, const VerifyResult& result) {
  out << (result.report ? report_json(*result.report, ReportKind::report) : declined_json());
}

}  // namespace pebblewalk::api
