#include "cli/run_output.hpp"

#include <fmt/format.h>

#include <cstdlib>
#include <nlohmann/json.hpp>

#include "cli/output.hpp"
#include "model/describe.hpp"
#include "model/problem.hpp"
#include "support/numbers.hpp"

namespace pebblewalk::cli {
namespace {

std::string pebbles_text(std::span<const Pebble> pebbles) {
  std::vector<std::string> parts;
  for (const auto& [colour, count] : count_pebbles(pebbles)) {
    parts.push_back(fmt::format("{} {}", grouped(count), name_of(colour)));
  }
  if (parts.empty()) return "none";
  return fmt::format("{} ({})", fmt::join(parts, ", "), counted(parts.size(), "colour"));
}

std::string delay_text(Round delay) {
  if (delay == 0) return "0: both wake in the same round";
  return fmt::format("{}: the second agent wakes {} {} the first", delay,
                     counted(std::abs(delay), "round"), delay > 0 ? "after" : "before");
}

}  // namespace

Exit exit_code(Verdict verdict) {
  if (is_success(verdict)) return Exit::done;
  return is_failure(verdict) ? Exit::failed : Exit::undecided;
}

void print_setting(const Context& context, const std::string& source, const Instance& instance,
                   const Placement& placement, const Outcome* outcome) {
  print_row(context, "graph", source + ": " + size_text(instance.graph));
  if (!instance.algorithm.empty()) {
    print_row(context, "algorithm", algorithm_text(instance.algorithm, instance.without));
  }
  const Problem& problem = instance.problem;
  print_problem(context, problem);
  if (!placement.case_name.empty()) print_row(context, "oracle's case", placement.case_name);
  print_row(context, "pebbles", pebbles_text(placement.pebbles));
  if (instance.target) print_row(context, "target", instance.name(*instance.target));
  for (int agent = 0; agent < problem.agents; ++agent) {
    const std::string role = role_text(instance, agent, placement.roles.at(agent));
    std::string text = fmt::format("{}{}starts on {}", role, role.empty() ? "" : ", ",
                                   instance.name(instance.starts.at(agent)));
    if (outcome != nullptr) text += ", visited " + counted(outcome->visited.at(agent), "node");
    print_row(context, agent_text(problem, agent), text);
  }
  if (outcome != nullptr && problem.has_delays())
    print_row(context, "delay", delay_text(instance.delay));
}

void print_run(const Context& context, const api::RunResult& result) {
  const Run& run = result.run;
  context.out << name_of(run.outcome.verdict) << ": " << result.description << "\n\n";
  print_setting(context, result.chosen.source, result.chosen.instance, run.placement, &run.outcome);
  if (result.phases.empty()) return;
  const bool is_alone = result.chosen.instance.problem.agents == 1;
  const auto row = fmt::runtime(is_alone ? "{:<18}{:>14}\n" : "{:<18}{:>14}{:>14}\n");
  context.out << '\n'
              << fmt::format(row, "rounds by phase", is_alone ? "agent" : "first", "second");
  for (const auto& [phase, rounds] : result.phases) {
    context.out << fmt::format(row, fmt::format("  {}", phase), grouped(rounds[0]),
                               grouped(rounds[1]));
  }
}

void print_check(const Context& context, const std::string& source,
                 const api::CheckedTrace& result) {
  const auto& [trace, outcome] = result;
  context.out << name_of(outcome.verdict) << ": " << describe(outcome, trace.instance) << "\n\n";
  const Placement placement{.pebbles = trace.instance.pebbles,
                            .roles = {trace.roles[0], trace.roles[1]}};
  print_setting(context, source, trace.instance, placement, &outcome);
}

}  // namespace pebblewalk::cli
