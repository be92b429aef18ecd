#include "cli/output.hpp"

#include <fmt/ranges.h>

#include <algorithm>
#include <nlohmann/json.hpp>

#include "io/instance_json.hpp"
#include "model/problem.hpp"
#include "support/numbers.hpp"
#include "support/words.hpp"
#include "text/json_text.hpp"

namespace pebblewalk::cli {

Context results_beside(const Context& context, std::initializer_list<std::string_view> files) {
  const bool output_is_taken = std::ranges::count(files, "-") > 0;
  return {context.program, context.catalogue,       output_is_taken ? context.err : context.out,
          context.err,     context.err_is_terminal, context.invocation};
}

void print_row(const Context& context, std::string_view label, std::string_view text) {
  context.out << fmt::format("{:<13} {}\n", label, text);
}

void print_problem(const Context& context, const Problem& problem) {
  if (problem != Problem()) print_row(context, "problem", problem_text(problem));
}

void print_note(const Context& context, std::string_view text) {
  context.err << fmt::format("note: {}\n", text);
}

std::string shell_word(std::string_view text) {
  const auto is_plain = [](char letter) {
    return is_letter(letter) || is_digit(letter) || contains("_-+.,/:@%", {&letter, 1});
  };
  if (!text.empty() && std::ranges::all_of(text, is_plain)) return std::string(text);
  std::string word = "'";
  for (const char letter : text) word += letter == '\'' ? "'\\''" : std::string(1, letter);
  return word + "'";
}

std::string file_argument(const std::string& path) {
  return shell_word(path.size() > 1 && path.starts_with('-') ? "./" + path : path);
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

}  // namespace pebblewalk::cli
