#include "cli/hunt_output.hpp"

#include <fmt/core.h>

#include "cli/output.hpp"
#include "cli/report_output.hpp"
#include "support/numbers.hpp"
#include "support/option_names.hpp"

namespace pebblewalk::cli {
namespace {

std::string hunt_headline(const api::HuntResult& result) {
  const hunt::Result& found = result.found;
  if (found.counterexample) return "counterexample: " + found.counterexample->why.description;
  if (found.instances == 0) {
    return "undecided: The hunt ended before it had checked an instance that " + result.algorithm +
           " applies to.";
  }
  if (result.is_undecided()) return "undecided: No instance was seen to pass or to fail.";
  const std::string open =
      found.undecided > 0 ? fmt::format(", but left {} undecided", grouped(found.undecided)) : "";
  return fmt::format("none found: The hunt saw no failure in {}{}. Others may fail.",
                     counted(found.instances, "instance"), open);
}

std::string tried_text(const api::HuntResult& result) {
  const auto& sizes = result.found.sizes;
  std::string text = grouped(result.found.instances);
  if (sizes.empty()) return text;
  text += ", with " + (sizes.size() > 1 ? grouped(sizes.begin()->first) + " to " : "") +
          counted(sizes.rbegin()->first, "node");
  return result.max_delay ? text + ", at delays up to " + grouped(*result.max_delay) : text;
}

void print_sizes(const Context& context, const hunt::Result& found) {
  constexpr const char* line = "{:>7}{:>13}{:>15}{:>13}{:>13}\n";
  const auto rounds = [](const auto& run) { return run ? grouped(run->rounds) : "-"; };
  context.out << '\n'
              << fmt::format(line, "nodes", "instances", "longest run", "its edges", "on a tree");
  for (const auto& [nodes, size] : found.sizes) {
    context.out << fmt::format(line, grouped(nodes), grouped(size.instances), rounds(size.longest),
                               size.longest ? grouped(size.longest->instance.graph.edges()) : "-",
                               rounds(size.longest_on_tree));
  }
}

}  // namespace

void print_hunt(const Context& context, const api::HuntResult& result) {
  const hunt::Result& found = result.found;
  context.out << hunt_headline(result) << "\n\n";
  print_files(context, result.files);
  print_row(context, "algorithm", algorithm_text(result.algorithm, result.without));
  print_problem(context, result.problem);
  if (result.graphs > 0) {
    print_row(context, "graphs",
              fmt::format("{} of {} tried", grouped(found.graphs), grouped(result.graphs)));
  }
  for (const std::string& phrase : result.left_out) print_row(context, "left out", phrase);
  print_row(context, "instances", tried_text(result));
  if (found.counterexample && found.first_failure) {
    const Graph& first = found.first_failure->graph;
    const bool is_shrunk = found.counterexample->instance.graph != first;
    print_row(context, "failure",
              found.counterexample->why.verdict +
                  (is_shrunk ? "; shrunk from a failure on " + size_text(first) : "") +
                  "; there may be a smaller one");
    print_instance(context, found.counterexample->instance);
    return;
  }
  if (found.instances > 0) {
    print_row(context, "repeat",
              fmt::format("with {} {}", option_name("runs", std::to_string(found.instances)),
                          option_name("seed", std::to_string(result.seed))));
  }
  if (const auto& undecided = found.smallest_undecided) {
    print_row(context, "undecided",
              counted(found.undecided, "instance") + ". " + undecided->why.description);
    print_instance(context, undecided->instance);
  }
  if (const hunt::LongRun* const worst = found.worst()) {
    print_row(context, "longest run", counted(worst->rounds, "round"));
    print_instance(context, worst->instance);
    print_sizes(context, found);
  }
}

}  // namespace pebblewalk::cli
