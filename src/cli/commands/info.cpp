#include "api/info.hpp"

#include <fmt/ranges.h>

#include <algorithm>

#include "cli/commands/commands.hpp"
#include "cli/graph_options.hpp"
#include "cli/output.hpp"
#include "cli/reporter.hpp"
#include "support/numbers.hpp"

namespace pebblewalk::cli {
namespace {

std::string first_names(const Instance& instance) {
  constexpr Node max_shown = 4;
  std::string text;
  for (Node node = 0; node < std::min(instance.graph.nodes(), max_shown); ++node) {
    text += (node == 0 ? "" : "; ") + instance.name(node);
  }
  return instance.graph.nodes() > max_shown ? text + "; ..." : text;
}

void print_facts(const Context& context, const api::InfoResult& facts) {
  const Loaded& loaded = facts.loaded;
  const Instance& instance = loaded.instance;
  const auto row = [&](std::string_view key, const std::string& value) {
    if (!value.empty()) print_row(context, key, value);
  };
  row("graph", fmt::format("{} ({})", loaded.source, loaded.format));
  row("nodes", grouped(instance.graph.nodes()));
  row("edges", grouped(instance.graph.edges()));
  row("components", grouped(facts.components));
  row("bipartite", facts.bipartite ? "yes" : "no");
  row("degrees", grouped(facts.min_degree) + " to " + grouped(facts.max_degree));
  row("names", first_names(instance));
  row("positions", instance.positions.empty() ? "no" : "yes");
  if (loaded.has_starts) {
    const bool is_alone = instance.problem.agents == 1;
    row(is_alone ? "start" : "starts",
        instance.name(instance.starts[0]) +
            (is_alone ? "" : " and " + instance.name(instance.starts[1])));
    if (!is_alone) row("delay", grouped(instance.delay));
  }
  print_problem(context, instance.problem);
  if (instance.target) row("target", instance.name(*instance.target));
  row("algorithm", instance.algorithm);
  row("without", fmt::format("{}", fmt::join(instance.without, ", ")));
  if (!instance.pebbles.empty()) {
    row("pebbles",
        grouped(std::ssize(instance.pebbles) - std::ranges::count(instance.pebbles, Pebble::none)));
  }
  context.out << '\n';
  if (!facts.obstacle.empty()) {
    context.out << "No algorithm applies: " << facts.obstacle << ".\n";
    return;
  }
  for (const auto& [name, refusal] : facts.refusals) {
    row(name, refusal.empty() ? "applies" : "does not apply: " + refusal);
  }
}

class InfoCommand : public Command {
 public:
  Usage usage(const Context& /*context*/) override {
    Usage usage{.name = "info",
                .summary = "Say what was read, and which algorithms apply",
                .examples = {"info network.graphml --largest-component", "info grid:8x8 --json"},
                .options = {graph_argument(source_)}};
    graph_.add_to(usage);
    usage.options.insert(usage.options.end(), {index_option(index_), json_option(json_)});
    return usage;
  }

  Exit run(const Context& context) override {
    const api::InfoResult result = api::info(
        context.catalogue, source_, graph_.load_options(index_), Reporter(context).feedback());
    if (json_) {
      context.out << api::json_of(result);
    } else {
      print_facts(context, result);
    }
    return Exit::done;
  }

 private:
  std::string source_;
  GraphOptions graph_;
  std::optional<std::int64_t> index_;
  bool json_ = false;
};

}  // namespace

std::unique_ptr<Command> info_command() { return std::make_unique<InfoCommand>(); }

}  // namespace pebblewalk::cli
