#include "cli/report_output.hpp"

#include <fmt/format.h>

#include "cli/options.hpp"
#include "cli/output.hpp"
#include "pebblewalk/error.hpp"
#include "support/numbers.hpp"

namespace pebblewalk::cli {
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

void print_report(const Context& context, const Report& report, const Verification& result,
                  const std::vector<std::string>& left_out) {
  context.out << headline(report, result) << '\n';
  if (!result.assumed.empty()) context.out << result.assumed << '\n';
  context.out << '\n';
  print_files(context, report.files);
  print_row(context, "algorithm", algorithm_text(report.algorithm, report.without));
  print_problem(context, report.problem);
  print_row(context, "graphs", graphs_text(report, result));
  for (const std::string& phrase : left_out) print_row(context, "left out", phrase);
  if (const std::uint64_t excluded = report.done() - result.instances;
      excluded > 0 && !ended_early(report)) {
    print_row(context, "left out",
              counted(excluded, "instance") + " that " + report.algorithm + " does not accept");
  }
  print_row(context, "instances", instances_text(report, result));
  if (const auto& worst = report.findings.worst) {
    print_row(context, "worst case", counted(worst->rounds, "round"));
    print_instance(context, worst->instance);
  }
  if (const auto& failure = report.findings.counterexample) {
    print_row(context, "failure",
              failure->verdict + "; " + minimality_text(report, result, *failure));
    print_instance(context, failure->instance);
  } else if (const auto& undecided = report.findings.undecided) {
    print_row(context, "undecided",
              undecided->loops ? "the search ends at the first instance with such a loop"
                               : counted(report.counts[undecided->level].undecided, "instance") +
                                     ", so larger graphs were not searched; the first is");
    print_instance(context, undecided->instance);
  }
}

}  // namespace

void print_verification(const Context& context, const api::VerifyResult& result) {
  if (result.report) {
    print_report(context, *result.report, conclusion_of(*result.report), result.left_out);
  } else {
    context.out << "undecided: Nothing was searched: " << result.declined << ".\n";
  }
}

void ReportOutput::add_to(Usage& usage) {
  usage.options.push_back(text_option("--counterexample", "FILE",
                                      "Save the counterexample, if any, for run to replay",
                                      counterexample_file));
  usage.options.push_back(json_option(json));
}

Exit ReportOutput::deliver(const Context& caller, const api::VerifyResult& result) const {
  const Context context = results_beside(caller, {counterexample_file});
  const Verification verification = result.report ? conclusion_of(*result.report) : Verification();
  if (json) {
    if (!result.report) print_note(context, result.declined);
    context.out << api::json_of(result);
  } else {
    print_verification(context, result);
  }
  if (!result.save_error.empty()) throw InputError(result.save_error);
  if (!verification.counterexample) {
    return verification.conclusion == Conclusion::verified ? Exit::done : Exit::undecided;
  }
  print_replay(context);
  return Exit::failed;
}

void ReportOutput::print_replay(const Context& context) const {
  if (json) return;
  print_row(context, "replay",
            counterexample_file.empty()
                ? "save it with --counterexample FILE"
                : fmt::format(
                      "{} run {} --html replay.html",
                      context.invocation.empty() ? shell_word(context.program) : context.invocation,
                      file_argument(counterexample_file)));
}

void print_files(const Context& context, const std::vector<SourceFile>& files) {
  for (const SourceFile& file : files) {
    print_row(context, "file",
              fmt::format("{} ({}){}", file.name, file.format,
                          file.pruned ? ", its largest component only" : ""));
  }
}

void print_instance(const Context& context, Instance instance) {
  constexpr Node max_nodes_shown = 16;
  print_row(context, "", size_text(instance.graph) + ", " + setup_text(instance));
  if (instance.graph.nodes() > max_nodes_shown) return;
  instance.positions.clear();
  print_row(context, "", instance_line(instance));
}

}  // namespace pebblewalk::cli
