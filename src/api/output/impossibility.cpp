#include "api/commands/impossibility.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <array>
#include <nlohmann/json.hpp>

#include "records/instance_json.hpp"
#include "support/json_text.hpp"

namespace pebblewalk::api {
namespace {

/// The placements that differ in what the agents see at wake-up, with no pebble on x' or y'.
constexpr std::array<unsigned, 4> placements_on_starts{0b000, 0b001, 0b100, 0b101};

std::string decision_text(Decision decision) {
  return decision.port == no_port ? "never move" : fmt::format("port {}", decision.port);
}

std::string order_text(const DecisionCase& each) {
  if (each.on_pebble.port == no_port || each.on_none.port == no_port) return "";
  if (each.on_pebble.time == each.on_none.time) return "t = t'";
  return each.on_pebble.time < each.on_none.time ? "t < t'" : "t > t'";
}

std::string pebbled_text(const Instance& instance) {
  std::vector<std::string> names;
  for (Node node = 0; node < instance.graph.nodes(); ++node) {
    if (instance.pebbles[node] != Pebble::none) names.push_back(instance.name(node));
  }
  return names.empty() ? "none" : fmt::format("{}", fmt::join(names, " "));
}

std::string failure_text(const PlacementFailure& failure) {
  if (failure.outcome.verdict != Verdict::collision) return "nobody moves";
  return fmt::format("{} at d={}", lower_bound_instance(0).name(failure.outcome.positions[0]),
                     failure.delay);
}

void print_cases(std::ostream& out, const std::vector<DecisionCase>& cases) {
  out << "An agent's first move depends only on whether it woke on a pebble: at time t if "
         "so, t' if not.\n"
         "Each row names a graph that defeats all 16 placements. The last columns give the "
         "node of the\n"
         "collision and the delay d, by which starts have a pebble; those on x' and y' "
         "change nothing.\n\n";
  constexpr std::string_view row = "{:<12}{:<12}{:<8}{:<7}{:<14}{:<14}{:<14}{}\n";
  out << fmt::format(row, "on a pebble", "on none", "times", "graph", "neither", "x", "y", "both");
  for (const DecisionCase& each : cases) {
    std::array<std::string, 4> cells;
    for (std::size_t cell = 0; cell < cells.size() && each.graph; ++cell) {
      cells.at(cell) = failure_text(each.failures.at(placements_on_starts.at(cell)));
    }
    out << fmt::format(row, decision_text(each.on_pebble), decision_text(each.on_none),
                       order_text(each), each.graph ? fmt::format("G{}", *each.graph) : "none",
                       cells[0], cells[1], cells[2], cells[3]);
  }
}

void print_caveat(std::ostream& out, const std::vector<CaveatCase>& caveat) {
  out << "\nCaveat: the theorem needs an oracle that does not see the delay. One that does "
         "can explore all\n"
         "three graphs with this agent: leave by port 0 if on a pebble, else by port 1; on "
         "a node of\n"
         "degree 3 leave by port 2; stop. It puts pebbles on:\n\n"
      << fmt::format("{:<7}{:<9}{:<9}{:<9}{:<9}{}", "graph", "d<=-2", "d=-1", "d=0", "d=1", "d>=2");
  for (const CaveatCase& each : caveat) {
    if (each.delay == -max_caveat_delay) out << fmt::format("\nG{:<6}", each.graph);
    const std::string cell =
        each.placement ? pebbled_text(lower_bound_instance(0, *each.placement)) : "fails";
    out << fmt::format("{:<{}}", cell, each.delay == max_caveat_delay ? 1 : 9);
  }
  out << '\n';
}

Json case_json(const DecisionCase& each) {
  const auto decision = [](Decision made) {
    return made.port == no_port ? Json() : Json{{"port", made.port}, {"time", made.time}};
  };
  Json json{{"on_pebble", decision(each.on_pebble)}, {"on_none", decision(each.on_none)}};
  if (!each.graph) return json;
  json["graph"] = *each.graph;
  for (const PlacementFailure& failure : each.failures) {
    json["placements"].push_back(
        {{"delay", failure.delay}, {"verdict", name_of(failure.outcome.verdict)}});
  }
  return json;
}

}  // namespace

void write_text(std::ostream& out, const TheoremResult& result) {
  out << (result.holds() ? fmt::format("verified: One colour is not enough. All {} pairs of first "
                                       "decisions fail on G0, G1 or G2.\n\n",
                                       result.cases.size())
                         : "undecided: Some pair of first decisions was not defeated.\n\n");
  print_cases(out, result.cases);
  print_caveat(out, result.caveat);
}

void write_text(std::ostream& out, const RefutationResult& result) {
  const std::optional<Refutation>& refutation = result.refutation;
  if (!refutation) {
    out << no_refutation << '\n';
    return;
  }
  out << fmt::format(
      "counterexample: On G{}, every placement fails at some delay.\n\n{:<12}{:>5}\n",
      refutation->graph, "pebbles on", "delay");
  for (const auto& [instance, explanation] : refutation->failures) {
    out << fmt::format("{:<12}{:>5}  {}\n", pebbled_text(instance), instance.delay,
                       explanation.description);
  }
}

void write_json(std::ostream& out, const TheoremResult& result) {
  Json json{{"verdict", result.holds() ? "verified" : "undecided"}};
  for (const DecisionCase& each : result.cases) json["cases"].push_back(case_json(each));
  for (const CaveatCase& each : result.caveat) {
    json["caveat"].push_back({{"graph", each.graph}, {"delay", each.delay}});
    if (each.placement) json["caveat"].back()["placement"] = *each.placement;
  }
  out << json_text(json) << '\n';
}

void write_json(std::ostream& out, const RefutationResult& result) {
  const std::optional<Refutation>& refutation = result.refutation;
  Json json{{"verdict", refutation ? "counterexample" : "undecided"}};
  if (refutation) {
    json["graph"] = refutation->graph;
    for (const auto& [instance, explanation] : refutation->failures) {
      json["placements"].push_back(
          {{"verdict", explanation.verdict}, {"instance", instance_as_json(instance)}});
    }
  }
  out << json_text(json) << '\n';
}

}  // namespace pebblewalk::api
