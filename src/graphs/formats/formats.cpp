#include "graphs/formats/formats.hpp"

#include <algorithm>
#include <array>

#include "graphs/formats/detect.hpp"
#include "pebblewalk/error.hpp"
#include "support/words.hpp"

namespace pebblewalk::io {
namespace {

constexpr auto all_formats = std::to_array<Format>({
    {"edgelist", " edge-list ", read_edge_list},
    {"csv", " tsv table ", read_table},
    {"matrix", " adjacency-matrix ", read_adjacency_matrix},
    {"adjlist", " adjacency-list ", read_adjacency_list},
    {"sif", "", read_sif},
    {"graph6", " g6 d6 digraph6 ", read_graph6},
    {"sparse6", " s6 ", read_graph6},
    {"graphml", " graphmlz xml ", read_graphml},
    {"gml", "", read_gml},
    {"dot", " gv graphviz xdot ", read_dot},
    {"dimacs", " col clq gr ", read_dimacs},
    {"mtx", " mm matrix-market matrixmarket ", read_matrix_market},
    {"pajek", " net paj ", read_pajek},
    {"nodelink", " node-link json cyjs ", read_json},
    {"instance", "", read_json},
    {"map", " movingai ", read_map},
});

const Format* format_called(std::string_view word) {
  const auto* const found = std::ranges::find_if(all_formats, [&](const Format& format) {
    return word == format.name || contains(format.also, " " + std::string(word) + " ");
  });
  return found == all_formats.end() ? nullptr : found;
}

}  // namespace

const Format& choose_format(const std::string& name, TextReader& text) {
  const Format* const named = name.empty() ? nullptr : format_called(lowered(name));
  if (!name.empty() && named == nullptr) {
    std::string known;
    for (const Format& format : all_formats)
      known.append(known.empty() ? "" : ", ").append(format.name);
    throw InputError("there is no format " + cited(name) + "; the formats are " + known);
  }
  constexpr std::size_t enough_to_tell = 1U << 18U;
  const std::string_view seen = text.peek(enough_to_tell);
  const std::string_view start = trimmed(seen);
  if (start.empty() && seen.size() < enough_to_tell) text.fail(0, "it is empty");
  return named != nullptr ? *named : *format_called(detect_format(start, text.name()));
}

}  // namespace pebblewalk::io

std::vector<std::string> pebblewalk::format_names() {
  std::vector<std::string> names;
  names.reserve(io::all_formats.size());
  for (const io::Format& format : io::all_formats) names.emplace_back(format.name);
  return names;
}
