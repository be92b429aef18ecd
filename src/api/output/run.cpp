#include "api/commands/run.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <cstdlib>
#include <nlohmann/json.hpp>

#include "api/commands/check.hpp"
#include "api/commands/place.hpp"
#include "api/output/outcome_json.hpp"
#include "api/output/rows.hpp"
#include "model/describe.hpp"
#include "model/problem.hpp"
#include "pebblewalk/files.hpp"
#include "support/numbers.hpp"
#include "support/option_names.hpp"

namespace pebblewalk::api {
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

// `outcome` may be null.
void print_setting(std::ostream& out, const std::string& source, const Instance& instance,
                   const Placement& placement, const Outcome* outcome) {
  print_row(out, "graph", source + ": " + size_text(instance.graph));
  if (!instance.algorithm.empty()) {
    print_row(out, "algorithm", algorithm_text(instance.algorithm, instance.without));
  }
  const Problem& problem = instance.problem;
  print_problem(out, problem);
  if (!placement.case_name.empty()) print_row(out, "oracle's case", placement.case_name);
  print_row(out, "pebbles", pebbles_text(placement.pebbles));
  if (instance.target) print_row(out, "target", instance.name(*instance.target));
  for (int agent = 0; agent < problem.agents; ++agent) {
    const std::string role = role_text(instance, agent, placement.roles.at(agent));
    std::string text = fmt::format("{}{}starts on {}", role, role.empty() ? "" : ", ",
                                   instance.name(instance.starts.at(agent)));
    if (outcome != nullptr) text += ", visited " + counted(outcome->visited.at(agent), "node");
    print_row(out, agent_text(problem, agent), text);
  }
  if (outcome != nullptr && problem.has_delays())
    print_row(out, "delay", delay_text(instance.delay));
}

void print_pebbled_nodes(std::ostream& out, const Instance& instance,
                         std::span<const Pebble> pebbles) {
  constexpr std::size_t max_listed = 20;
  for (const Pebble colour : pebble_colours) {
    std::vector<std::string> names;
    for (Node node = 0; node < pebbles.size() && names.size() <= max_listed; ++node) {
      if (pebbles[node] == colour) names.push_back(instance.name(node));
    }
    if (names.size() > max_listed) names.back() = "and more; " + option_name("json") + " lists all";
    if (!names.empty()) {
      print_row(out, fmt::format("{} on", name_of(colour)),
                fmt::format("{}", fmt::join(names, "  ")));
    }
  }
}

}  // namespace

void write_text(std::ostream& out, const RunResult& result) {
  const Run& run = result.run;
  out << name_of(run.outcome.verdict) << ": " << result.description << "\n\n";
  print_setting(out, result.chosen.source, result.chosen.instance, run.placement, &run.outcome);
  if (result.phases.empty()) return;
  const bool is_alone = result.chosen.instance.problem.agents == 1;
  const auto row = fmt::runtime(is_alone ? "{:<18}{:>14}\n" : "{:<18}{:>14}{:>14}\n");
  out << '\n' << fmt::format(row, "rounds by phase", is_alone ? "agent" : "first", "second");
  for (const auto& [phase, rounds] : result.phases) {
    out << fmt::format(row, fmt::format("  {}", phase), grouped(rounds[0]), grouped(rounds[1]));
  }
}

void write_text(std::ostream& out, const CheckedTrace& result) {
  const auto& [trace, outcome, source] = result;
  out << name_of(outcome.verdict) << ": "
      << describe(outcome, trace.instance, crossing_advice(outcome.verdict, trace.instance.problem))
      << "\n\n";
  const Placement placement{.pebbles = trace.instance.pebbles,
                            .roles = {trace.roles[0], trace.roles[1]}};
  print_setting(out, source, trace.instance, placement, &outcome);
}

void write_text(std::ostream& out, const PlaceResult& result) {
  print_setting(out, result.chosen.source, result.chosen.instance, result.placement, nullptr);
  print_pebbled_nodes(out, result.chosen.instance, result.placement.pebbles);
}

void write_json(std::ostream& out, const RunResult& result) {
  const Instance& instance = result.chosen.instance;
  const Placement& placement = result.run.placement;
  Json json = outcome_json(result.run.outcome, instance, placement.pebbles);
  json.update({{"description", result.description},
               {"algorithm", instance.algorithm},
               {"without", instance.without},
               {"case", placement.case_name},
               {"roles", by_agent(instance, placement.roles)},
               {"phases", Json::array()}});
  for (const auto& [phase, rounds] : result.phases) {
    json["phases"].push_back({{"phase", phase}, {"rounds", by_agent(instance, rounds)}});
  }
  if (const auto& forecast = result.forecast) {
    json[forecast->exact ? "rounds_needed" : "rounds_needed_at_least"] = forecast->rounds;
  }
  out << json_text(json) << '\n';
}

void write_json(std::ostream& out, const CheckedTrace& result) {
  const Instance& instance = result.trace.instance;
  out << json_text(outcome_json(result.outcome, instance, instance.pebbles)) << '\n';
}

void write_json(std::ostream& out, const PlaceResult& result) {
  write_instance(out, result.chosen.instance);
}

}  // namespace pebblewalk::api
