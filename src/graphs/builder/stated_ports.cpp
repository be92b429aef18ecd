#include "graphs/builder/stated_ports.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "model/breadth_first.hpp"
#include "model/limits.hpp"
#include "support/numbers.hpp"
#include "support/words.hpp"

namespace pebblewalk::io {
namespace {

// Whether each port leads to a neighbour of its own.
bool is_numbering(std::vector<Node> behind) {
  std::ranges::sort(behind);
  return std::ranges::count(behind, no_node) == 0 &&
         std::ranges::adjacent_find(behind) == behind.end();
}

}  // namespace

std::optional<std::size_t> end_of_port_attribute(std::string_view name) {
  constexpr std::string_view port = "port";
  if (name.size() <= port.size() || !is_keyword(name.substr(name.size() - port.size()), port))
    return {};
  name.remove_suffix(port.size());
  if (contains("_- .", {&name.back(), 1})) name.remove_suffix(1);
  if (is_any_of(name, {"src", "source", "from"})) return 0;
  if (is_any_of(name, {"dst", "dest", "tgt", "target", "destination", "to"})) return 1;
  return {};
}

std::array<std::string_view, 2> ports_in_dictionary(std::string_view text) {
  std::array<std::string_view, 2> ports;
  for (std::size_t at = 0; (at = text.find("rt':")) != std::string_view::npos;) {
    const std::string_view key = text.substr(0, at + 2);
    text.remove_prefix(at + 4);
    const auto end = end_of_port_attribute(key.substr(key.rfind('\'') + 1));
    if (end) ports.at(*end) = text.substr(0, text.find_first_of(",}"));
  }
  return ports;
}

void StatedPorts::add(std::size_t edge, std::array<std::string_view, 2> ports, Line line) {
  Statement statement{edge, {}, line};
  for (const std::size_t end : {0U, 1U}) {
    std::string_view spelling = trimmed(ports.at(end));
    // pandas writes a column as 1.0, 0.0 once it has a gap.
    if (spelling.ends_with(".0")) spelling.remove_suffix(2);
    const std::optional<std::uint64_t> port = whole_number(spelling);
    if (!port) continue;
    statement.ports.at(end) =
        static_cast<std::uint32_t>(std::min<std::uint64_t>(*port, max_graph_edges));
    if (*port == 0) first_port_ = 0;
  }
  if (statement.ports[0] || statement.ports[1]) statements_.push_back(statement);
}

void StatedPorts::apply(Instance& instance, std::span<const Edge> edges,
                        const TextReader& text) const {
  if (statements_.empty()) return;
  const Graph& graph = instance.graph;
  std::vector<std::vector<Node>> behind(graph.nodes());
  for (Node node = 0; node < graph.nodes(); ++node)
    behind[node].resize(graph.degree(node), no_node);
  const auto give_up = [&](Line line, const std::string& cause, bool is_error) {
    if (is_error && !from_labels) text.fail(line, cause);
    text.note(line, cause + ", so ports follow the order of the edges instead");
  };
  std::optional<std::pair<Line, std::string>> clash;
  for (const Statement& statement : statements_) {
    const Edge edge = edges[statement.edge];
    for (const std::size_t end : {0U, 1U}) {
      const std::optional<std::uint32_t> port = statement.ports.at(end);
      if (!port || edge[0] == edge[1]) continue;
      std::vector<Node>& ports = behind[edge.at(end)];
      const auto about = [&] {
        return fmt::format("port {} of {}", *port, cited(instance.name(edge.at(end))));
      };
      if (*port - first_port_ >= ports.size()) {
        give_up(statement.line, about() + " is beyond its " + counted(ports.size(), "edge"), false);
        return;
      }
      const Node former = std::exchange(ports[*port - first_port_], edge.at(1 - end));
      if (former != no_node && former != edge.at(1 - end) && !clash)
        clash = {statement.line, about() + " is given to two edges"};
    }
  }
  const auto unnumbered = std::ranges::find_if_not(behind, is_numbering);
  if (!clash && unnumbered != behind.end()) {
    const std::string name = instance.name(static_cast<Node>(unnumbered - behind.begin()));
    clash = {0, "the file states ports, but not one for each edge of " + cited(name)};
  }
  if (clash) {
    give_up(clash->first, clash->second, true);
  } else {
    instance.graph = Graph::from_ports(behind);
  }
}

}  // namespace pebblewalk::io
