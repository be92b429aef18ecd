#include "api/commands/hunt.hpp"

#include <fmt/core.h>

#include <nlohmann/json.hpp>

#include "api/output/rows.hpp"
#include "records/instance_json.hpp"
#include "records/problem_json.hpp"
#include "records/report_json.hpp"
#include "support/numbers.hpp"
#include "support/option_names.hpp"

namespace pebblewalk::api {
namespace {

std::string hunt_headline(const HuntResult& result) {
  const pebblewalk::hunt::Result& found = result.found;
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

std::string tried_text(const HuntResult& result) {
  const auto& sizes = result.found.sizes;
  std::string text = grouped(result.found.instances);
  if (sizes.empty()) return text;
  text += ", with " + (sizes.size() > 1 ? grouped(sizes.begin()->first) + " to " : "") +
          counted(sizes.rbegin()->first, "node");
  return result.max_delay ? text + ", at delays up to " + grouped(*result.max_delay) : text;
}

void print_sizes(std::ostream& out, const pebblewalk::hunt::Result& found) {
  constexpr const char* line = "{:>7}{:>13}{:>15}{:>13}{:>13}\n";
  const auto rounds = [](const auto& run) { return run ? grouped(run->rounds) : "-"; };
  out << '\n' << fmt::format(line, "nodes", "instances", "longest run", "its edges", "on a tree");
  for (const auto& [nodes, size] : found.sizes) {
    out << fmt::format(line, grouped(nodes), grouped(size.instances), rounds(size.longest),
                       size.longest ? grouped(size.longest->instance.graph.edges()) : "-",
                       rounds(size.longest_on_tree));
  }
}

Json long_run_json(const pebblewalk::hunt::LongRun& run) {
  return {{"rounds", run.rounds},
          {"edges", run.instance.graph.edges()},
          {"instance", instance_as_json(run.instance)}};
}

Json explanation_json(const Explanation& why) {
  return {{"verdict", why.verdict}, {"description", why.description}};
}

}  // namespace

void write_text(std::ostream& out, const HuntResult& result) {
  const pebblewalk::hunt::Result& found = result.found;
  out << hunt_headline(result) << "\n\n";
  print_files(out, result.files);
  print_row(out, "algorithm", algorithm_text(result.algorithm, result.without));
  print_problem(out, result.problem);
  if (result.graphs > 0) {
    print_row(out, "graphs",
              fmt::format("{} of {} tried", grouped(found.graphs), grouped(result.graphs)));
  }
  for (const std::string& phrase : result.left_out) print_row(out, "left out", phrase);
  print_row(out, "instances", tried_text(result));
  if (found.counterexample && found.first_failure) {
    const Graph& first = found.first_failure->graph;
    const bool is_shrunk = found.counterexample->instance.graph != first;
    print_row(out, "failure",
              found.counterexample->why.verdict +
                  (is_shrunk ? "; shrunk from a failure on " + size_text(first) : "") +
                  "; there may be a smaller one");
    print_instance(out, found.counterexample->instance);
    return;
  }
  if (found.instances > 0) {
    print_row(out, "repeat",
              fmt::format("with {} {}", option_name("runs", std::to_string(found.instances)),
                          option_name("seed", std::to_string(result.seed))));
  }
  if (const auto& undecided = found.smallest_undecided) {
    print_row(out, "undecided",
              counted(found.undecided, "instance") + ". " + undecided->why.description);
    print_instance(out, undecided->instance);
  }
  if (const pebblewalk::hunt::LongRun* const worst = found.worst()) {
    print_row(out, "longest run", counted(worst->rounds, "round"));
    print_instance(out, worst->instance);
    print_sizes(out, found);
  }
}

void write_json(std::ostream& out, const HuntResult& result) {
  const pebblewalk::hunt::Result& found = result.found;
  const char* const otherwise = result.is_undecided() ? "undecided" : "none-found";
  const pebblewalk::hunt::LongRun* const worst = found.worst();
  Json json{{"verdict", found.counterexample ? "counterexample" : otherwise},
            {"instances", found.instances},
            {"undecided_instances", found.undecided},
            {"worst_rounds", worst == nullptr ? 0 : worst->rounds},
            {"worst_instance", worst == nullptr ? Json() : instance_as_json(worst->instance)},
            {"algorithm", result.algorithm},
            {"without", result.without},
            {"seed", result.seed}};
  if (result.problem != Problem()) json["problem"] = problem_json(result.problem);
  if (result.max_delay) json["max_delay"] = *result.max_delay;
  if (result.graphs > 0) json["graphs"] = found.graphs;
  for (const SourceFile& file : result.files) json["files"].push_back(file_json(file));
  if (const auto& failure = found.counterexample) {
    json["counterexample"] = instance_as_json(failure->instance);
    json["failure"] = explanation_json(failure->why);
  }
  if (const auto& undecided = found.smallest_undecided) {
    json["undecided_instance"] = instance_as_json(undecided->instance);
    json["undecided"] = explanation_json(undecided->why);
  }
  json["sizes"] = Json::array();
  for (const auto& [nodes, size] : found.sizes) {
    Json row{{"nodes", nodes}, {"instances", size.instances}};
    if (size.longest) row["longest"] = long_run_json(*size.longest);
    if (size.longest_on_tree) row["longest_on_tree"] = long_run_json(*size.longest_on_tree);
    json["sizes"].push_back(std::move(row));
  }
  out << json_text(json) << '\n';
}

}  // namespace pebblewalk::api
