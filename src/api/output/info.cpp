#include "api/commands/info.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <nlohmann/json.hpp>

#include "api/output/rows.hpp"
#include "support/json_text.hpp"
#include "support/numbers.hpp"

namespace pebblewalk::api {
namespace {

std::string first_names(const Instance& instance) {
  constexpr Node max_shown = 4;
  std::string text;
  for (Node node = 0; node < std::min(instance.graph.nodes(), max_shown); ++node) {
    text += (node == 0 ? "" : "; ") + instance.name(node);
  }
  return instance.graph.nodes() > max_shown ? text + "; ..." : text;
}

}  // namespace

void write_text(std::ostream& out, const InfoResult& result) {
  const Loaded& loaded = result.loaded;
  const Instance& instance = loaded.instance;
  const auto row = [&](std::string_view key, const std::string& value) {
    if (!value.empty()) print_row(out, key, value);
  };
  row("graph", fmt::format("{} ({})", loaded.source, loaded.format));
  row("nodes", grouped(instance.graph.nodes()));
  row("edges", grouped(instance.graph.edges()));
  row("components", grouped(result.components));
  row("bipartite", result.bipartite ? "yes" : "no");
  row("degrees", grouped(result.min_degree) + " to " + grouped(result.max_degree));
  row("names", first_names(instance));
  row("positions", instance.positions.empty() ? "no" : "yes");
  if (loaded.has_starts) {
    const bool is_alone = instance.problem.agents == 1;
    row(is_alone ? "start" : "starts",
        instance.name(instance.starts[0]) +
            (is_alone ? "" : " and " + instance.name(instance.starts[1])));
    if (!is_alone) row("delay", grouped(instance.delay));
  }
  print_problem(out, instance.problem);
  if (instance.target) row("target", instance.name(*instance.target));
  row("algorithm", instance.algorithm);
  row("without", fmt::format("{}", fmt::join(instance.without, ", ")));
  if (!instance.pebbles.empty()) {
    row("pebbles",
        grouped(std::ssize(instance.pebbles) - std::ranges::count(instance.pebbles, Pebble::none)));
  }
  out << '\n';
  if (!result.obstacle.empty()) {
    out << "No algorithm applies: " << result.obstacle << ".\n";
    return;
  }
  for (const auto& [name, refusal] : result.refusals) {
    row(name, refusal.empty() ? "applies" : "does not apply: " + refusal);
  }
}

void write_json(std::ostream& out, const InfoResult& result) {
  const Loaded& loaded = result.loaded;
  Json json{{"source", loaded.source},
            {"format", loaded.format},
            {"nodes", loaded.instance.graph.nodes()},
            {"edges", loaded.instance.graph.edges()},
            {"components", result.components},
            {"bipartite", result.bipartite},
            {"algorithms", Json::array()}};
  for (const auto& [name, refusal] : result.refusals) {
    if (refusal.empty()) json["algorithms"].push_back(name);
  }
  out << json_text(json) << '\n';
}

}  // namespace pebblewalk::api
