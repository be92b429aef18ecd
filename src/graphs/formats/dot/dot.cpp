#include <graphviz/cgraph.h>

#include <algorithm>
#include <memory>
#include <utility>
#include <vector>

#include "graphs/builder/graph_builder.hpp"
#include "graphs/builder/positions.hpp"
#include "graphs/formats/dot/dot_guard.hpp"
#include "graphs/formats/formats.hpp"
#include "graphs/formats/quoting.hpp"
#include "support/graphviz_mutex.hpp"
#include "support/numbers.hpp"
#include "support/words.hpp"

namespace pebblewalk::io {
namespace {

// Graphviz keeps its parser's state in globals, and reports through a function with no context.
struct Graphviz {
  std::string messages;

  static Graphviz& state() {
    static Graphviz shared;
    return shared;
  }

  static int report(char* message) {  // NOLINT(readability-non-const-parameter): Graphviz's type.
    if (state().messages.size() < 4096) state().messages += message;
    return 0;
  }

  static int feed(void* channel, char* buffer, int size) {
    std::string_view& left = *static_cast<std::string_view*>(channel);
    const std::size_t count = left.copy(buffer, size);
    left.remove_prefix(count);
    return static_cast<int>(count);
  }
};

// From "Error: syntax error in line 3 near 'x'", the line and the rest.
std::pair<Line, std::string> first_message(std::string_view messages, std::string_view level) {
  messages.remove_prefix(messages.find(level) + level.size());
  const std::string message(messages.substr(0, messages.find('\n')));
  constexpr std::string_view place = " in line ";
  const std::size_t at = message.find(place);
  if (at == std::string::npos) return {0, message};
  std::string_view rest = std::string_view(message).substr(at + place.size());
  const Line line = whole_number(take_word(rest)).value_or(0);
  if (rest.starts_with(" of input")) rest.remove_prefix(std::string_view(" of input").size());
  return {line, message.substr(0, at).append(rest)};
}

std::string_view attribute_of(void* object, std::string name) {
  char* const value = agget(object, name.data());
  return value == nullptr || aghtmlstr(value) != 0 ? "" : value;
}

// \N stands for the node's name, and \n, \l and \r end a line.
std::string label_of(Agnode_t* node) {
  const std::string_view escaped = attribute_of(node, "label");
  std::string label;
  for (std::size_t at = 0; at < escaped.size() && escaped != "\\N"; ++at) {
    if (escaped[at] != '\\' || at + 1 == escaped.size()) {
      label += escaped[at];
    } else if (escaped[++at] == 'N') {
      label += agnameof(node);
    } else {
      label += contains("nlr", escaped.substr(at, 1)) ? ' ' : escaped[at];
    }
  }
  // igraph numbers its nodes, and gives their names in an attribute.
  if (label.empty() && whole_number(agnameof(node))) label = attribute_of(node, "name");
  return without_entities(label);
}

/// The attributes of a graph's edges that state their ports.
std::array<std::string, 2> port_attributes(Agraph_t* graph, GraphBuilder& builder) {
  std::array<std::string, 2> names;
  for (Agsym_t* each = nullptr; (each = agnxtattr(graph, AGEDGE, each)) != nullptr;) {
    if (const auto end = end_of_port_attribute(each->name)) names.at(*end) = each->name;
  }
  builder.ports().from_labels = names[0].empty() || names[1].empty();
  return builder.ports().from_labels ? std::array<std::string, 2>{"taillabel", "headlabel"} : names;
}

struct DotGraph {
  GraphBuilder builder;
  /// Our own files give each node's name letter for letter.
  std::vector<std::string> exact_names{};

  Loaded finish() {
    Loaded loaded = builder.finish();
    if (!exact_names.empty()) loaded.instance.names = std::move(exact_names);
    return loaded;
  }
};

bool has_attribute(Agraph_t* graph, int kind, std::string name) {
  return agattr(graph, kind, name.data(), nullptr) != nullptr;
}

DotGraph graph_of(Agraph_t* graph, const TextReader& text) {
  DotGraph result{GraphBuilder(text)};
  GraphBuilder& builder = result.builder;
  const bool is_exact =
      std::string_view(agnameof(graph)) == "pebblewalk" && has_attribute(graph, AGNODE, "name");
  if (agisdirected(graph) != 0) builder.set_directed();
  std::vector<Node> by_sequence;
  for (Agnode_t* each = agfstnode(graph); each != nullptr; each = agnxtnode(graph, each)) {
    const Node node = builder.node(std::string_view(agnameof(each)));
    by_sequence.resize(std::size_t{AGSEQ(each)} + 1);
    by_sequence.back() = node;
    builder.set_label(node, label_of(each));
    if (is_exact) result.exact_names.push_back(without_entities(attribute_of(each, "name")));
    Coordinates coordinates;
    coordinates.take("pos", attribute_of(each, "pos"));
    if (const auto position = coordinates.position()) builder.set_position(node, *position);
  }
  // Graphviz files edges under their nodes; ports follow the order of the text.
  std::vector<std::pair<std::uint32_t, Agedge_t*>> edges;
  for (Agnode_t* each = agfstnode(graph); each != nullptr; each = agnxtnode(graph, each)) {
    for (Agedge_t* edge = agfstout(graph, each); edge != nullptr; edge = agnxtout(graph, edge)) {
      edges.emplace_back(std::uint32_t{AGSEQ(edge)}, edge);
    }
  }
  std::ranges::sort(edges);
  const auto [tail, head] = port_attributes(graph, builder);
  const bool has_ports = has_attribute(graph, AGEDGE, tail);
  for (const auto& [sequence, edge] : edges) {
    builder.add_edge(by_sequence[AGSEQ(agtail(edge))], by_sequence[AGSEQ(aghead(edge))]);
    if (has_ports) builder.state_ports({attribute_of(edge, tail), attribute_of(edge, head)}, 0);
  }
  return result;
}

std::vector<DotGraph> parse_dot(std::string_view dot, const TextReader& text) {
  Graphviz& graphviz = Graphviz::state();
  const std::scoped_lock lock(graphviz_mutex);
  graphviz.messages.clear();
  const agusererrf former_report = agseterrf(Graphviz::report);
  const agerrlevel_t former_level = agseterr(AGWARN);
  agsetfile(nullptr);
  Agiodisc_t input = AgIoDisc;
  input.afread = Graphviz::feed;
  Agdisc_t discipline = AgDefaultDisc;
  discipline.io = &input;
  // Reading to the end leaves nothing of this text in the parser's buffer.
  std::vector<std::unique_ptr<Agraph_t, int (*)(Agraph_t*)>> graphs;
  while (Agraph_t* const graph = agread(&dot, &discipline)) graphs.emplace_back(graph, agclose);
  agseterr(former_level);
  agseterrf(former_report);

  if (contains(graphviz.messages, "Error: ")) {
    const auto [line, cause] = first_message(graphviz.messages, "Error: ");
    text.fail(line, "this is not valid DOT: " + cause);
  }
  if (contains(graphviz.messages, "Warning: ")) {
    const auto [line, cause] = first_message(graphviz.messages, "Warning: ");
    text.note(line, "Graphviz warns: " + cause);
  }
  std::vector<DotGraph> parsed;
  parsed.reserve(graphs.size());
  for (const auto& graph : graphs) parsed.push_back(graph_of(graph.get(), text));
  return parsed;
}

}  // namespace

void read_dot(const Reading& reading) {
  const std::string dot = reading.text.rest();
  require_safe_dot(dot, reading.text);
  for (DotGraph& graph : parse_dot(dot, reading.text))
    reading.offer([&] { return graph.finish(); });
}

}  // namespace pebblewalk::io
