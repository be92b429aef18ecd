#include "api/output/rows.hpp"

#include <fmt/ranges.h>

#include <nlohmann/json.hpp>

#include "model/problem.hpp"
#include "records/instance_json.hpp"
#include "records/report.hpp"
#include "support/json_text.hpp"
#include "support/numbers.hpp"

namespace pebblewalk::api {

void print_row(std::ostream& out, std::string_view label, std::string_view text) {
  out << fmt::format("{:<13} {}\n", label, text);
}

void print_problem(std::ostream& out, const Problem& problem) {
  if (problem != Problem()) print_row(out, "problem", problem_text(problem));
}

std::string instance_line(const Instance& instance) {
  return json_text(instance_as_json(instance));
}

std::string size_text(const Graph& graph) {
  return counted(graph.nodes(), "node") + ", " + counted(graph.edges(), "edge");
}

std::string setup_text(const Instance& instance) {
  const Problem& problem = instance.problem;
  const auto each = [&](std::string_view noun, const auto& first, const auto& second) {
    return problem.agents == 1 ? fmt::format("{} {}", noun, first)
                               : fmt::format("{}s {} and {}", noun, first, second);
  };
  std::string text =
      each("start", instance.name(instance.starts[0]), instance.name(instance.starts[1]));
  if (instance.target) text += ", target " + instance.name(*instance.target);
  if (problem.labels > 0) text += ", " + each("label", instance.labels[0], instance.labels[1]);
  if (problem.has_delays()) text += fmt::format(", delay {}", instance.delay);
  return text;
}

std::string algorithm_text(const std::string& name, const std::vector<std::string>& without) {
  return without.empty() ? name : fmt::format("{} without {}", name, fmt::join(without, ", "));
}

void print_files(std::ostream& out, const std::vector<SourceFile>& files) {
  for (const SourceFile& file : files) {
    print_row(out, "file",
              fmt::format("{} ({}){}", file.name, file.format,
                          file.pruned ? ", its largest component only" : ""));
  }
}

void print_instance(std::ostream& out, Instance instance) {
  constexpr Node max_nodes_shown = 16;
  print_row(out, "", size_text(instance.graph) + ", " + setup_text(instance));
  if (instance.graph.nodes() > max_nodes_shown) return;
  instance.positions.clear();
  print_row(out, "", instance_line(instance));
}

}  // namespace pebblewalk::api
