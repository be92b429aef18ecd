#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <new>
#include <pugixml.hpp>
#include <vector>

#include "graphs/builder/graph_builder.hpp"
#include "graphs/builder/positions.hpp"
#include "graphs/formats/declared_count.hpp"
#include "graphs/formats/formats.hpp"
#include "graphs/formats/references.hpp"
#include "support/input/limits.hpp"
#include "support/numbers.hpp"
#include "support/words.hpp"

namespace pebblewalk::io {
namespace {

std::string_view local_name(pugi::xml_node element) {
  const std::string_view name = element.name();
  return name.substr(name.find(':') + 1);
}

bool is_element(pugi::xml_node element, std::string_view name) {
  return is_keyword(local_name(element), name);
}

/// Calls `visit(element, depth)` on all below `root`, in the order of the text, without recursion.
/// It returns whether to go on into that element.
template <typename Visit>
void walk_elements(pugi::xml_node root, Visit visit) {
  std::size_t depth = 1;
  for (pugi::xml_node at = root.first_child(); !at.empty();) {
    if (at.type() == pugi::node_element && visit(at, depth) && !at.first_child().empty()) {
      at = at.first_child();
      ++depth;
      continue;
    }
    for (; at != root && at.next_sibling().empty(); --depth) at = at.parent();
    at = at == root ? pugi::xml_node() : at.next_sibling();
  }
}

// A comment or a CDATA section cuts it into pieces.
std::string text_of(pugi::xml_node element) {
  std::string text;
  for (const pugi::xml_node piece : element) text += piece.value();
  return std::string(trimmed(text));
}

/// For each key of some data, the name of its attribute.
using Keys = std::map<std::string_view, std::string_view>;

std::string_view attribute_of(pugi::xml_node data, const Keys& keys) {
  const std::string_view key = data.attribute("key").value();
  const auto known = keys.find(key);
  return known == keys.end() || known->second.empty() ? key : known->second;
}

std::string kind_of_xml(pugi::xml_node root) {
  const std::string name = lowered(local_name(root));
  if (name == "gexf") return "a GEXF file";
  if (name == "graph") return "an XGMML file";
  if (name == "gxl") return "a GXL file";
  if (name == "svg") return "an SVG picture";
  if (name == "html") return "a web page";
  if (name == "osm") return "an OpenStreetMap file";
  if (name == "workbook") return "an Excel workbook";
  return "XML that begins with " + cited(name);
}

class GraphmlReader {
 public:
  explicit GraphmlReader(TextReader& text)
      : text_(text),
        xml_(with_sound_references(text.rest())),
        has_entities_(contains(xml_, "<!ENTITY")) {
    // Parsing in place overwrites some of the line ends.
    for (std::size_t at = 0; (at = xml_.find('\n', at)) != std::string::npos; ++at)
      line_ends_.push_back(at);
    const pugi::xml_parse_result parsed = document_.load_buffer_inplace(
        xml_.data(), xml_.size(), pugi::parse_default, pugi::encoding_utf8);
    if (parsed.status == pugi::status_out_of_memory) throw std::bad_alloc();
    if (const pugi::xml_node root = document_.document_element();
        !root.empty() && !is_element(root, "graphml")) {
      text.fail(
          0, "this is " + kind_of_xml(root) + ", which is not read; export the graph as GraphML");
    }
    walk_elements(document_, [&](pugi::xml_node element, std::size_t depth) {
      if (depth <= max_nesting) return true;
      text.fail(line_of(element),
                fmt::format("elements are nested deeper than the limit of {}", max_nesting));
    });
    if (!parsed) {
      const bool at_end = parsed.offset + 2 >= std::ssize(xml_);
      text.fail(line_at(parsed.offset),
                at_end ? "the XML stops short: the file is truncated"
                       : "this is not valid XML: " + lowered(parsed.description()));
    }
  }

  void read(const Reading& reading) {
    walk_elements(document_, [&](pugi::xml_node element, std::size_t depth) {
      const std::string_view owner = element.attribute("for").as_string("all");
      if (is_element(element, "key")) {
        const std::pair<std::string_view, std::string_view> key{
            element.attribute("id").value(), element.attribute("attr.name").value()};
        if (is_any_of(owner, {"node", "all"})) node_keys_.insert_or_assign(key.first, key.second);
        if (is_any_of(owner, {"edge", "all"})) edge_keys_.insert_or_assign(key.first, key.second);
      }
      if (is_element(element, "graph")) reading.offer([&] { return graph_of(element); });
      if (is_element(element, "node") || is_element(element, "edge")) {
        text_.fail(line_of(element), "this element is outside every graph");
      }
      return depth == 1;
    });
  }

 private:
  [[nodiscard]] Line line_at(std::ptrdiff_t offset) const {
    return std::ranges::lower_bound(line_ends_, static_cast<std::size_t>(offset)) -
           line_ends_.begin() + 1;
  }
  [[nodiscard]] Line line_of(pugi::xml_node element) const {
    return line_at(element.offset_debug());
  }

  [[nodiscard]] std::string_view required(pugi::xml_node element, const char* name) const {
    for (const pugi::xml_attribute attribute : element.attributes()) {
      if (!is_keyword(attribute.name(), name)) continue;
      const std::string_view value = trimmed(attribute.value());
      if (has_entities_ && value.find(';', value.find('&')) != std::string_view::npos) {
        text_.fail(line_of(element),
                   cited(value) + " uses an entity of the DOCTYPE; those are not expanded");
      }
      return value;
    }
    text_.fail(line_of(element), fmt::format("the {} has no {}", local_name(element), name));
  }

  // yEd keeps a node's label and corner in elements of its own.
  static void read_drawing(pugi::xml_node data, std::string& label, std::optional<Point>& centre) {
    walk_elements(data, [&](pugi::xml_node element, std::size_t /*depth*/) {
      if (is_element(element, "nodelabel") && label.empty()) label = text_of(element);
      if (!is_element(element, "geometry") || centre) return true;
      const auto number = [&](const char* name) {
        return real_number(element.attribute(name).value()).value_or(0);
      };
      centre = {number("x") + number("width") / 2, number("y") + number("height") / 2};
      return true;
    });
  }

  void add_node(pugi::xml_node element, GraphBuilder& builder) const {
    const Node node = builder.declared(required(element, "id"), line_of(element));
    std::string label;
    std::string name;
    std::optional<Point> position;
    Coordinates coordinates;
    for (const pugi::xml_node data : element) {
      if (!is_element(data, "data")) continue;
      const std::string_view key = attribute_of(data, node_keys_);
      if (is_keyword(key, "label")) label = text_of(data);
      if (is_keyword(key, "name")) name = text_of(data);
      coordinates.take(key, data.child_value());
      read_drawing(data, label, position);
    }
    builder.set_label(node, label.empty() ? name : label);
    if (!position) position = coordinates.position();
    if (position) builder.set_position(node, *position);
  }

  void add_edge(pugi::xml_node element, GraphBuilder& builder) const {
    const Line line = line_of(element);
    const Node from = builder.mentioned(required(element, "source"), line);
    builder.add_edge(from, builder.mentioned(required(element, "target"), line));
    std::array<std::string_view, 2> ports{element.attribute("sourceport").value(),
                                          element.attribute("targetport").value()};
    for (const pugi::xml_node data : element) {
      if (const auto end = end_of_port_attribute(attribute_of(data, edge_keys_)))
        ports.at(*end) = data.child_value();
    }
    builder.state_ports(ports, line);
    if (element.attribute("directed").as_bool()) builder.set_directed();
  }

  void compare_count(pugi::xml_node graph, const char* attribute, std::string_view item) const {
    if (const auto declared = whole_number(graph.attribute(attribute).value())) {
      std::uint64_t listed = 0;
      for (const pugi::xml_node child : graph) listed += is_element(child, item) ? 1 : 0;
      compare_with_header(text_, line_of(graph), *declared, listed, item);
    }
  }

  // The nodes of nested graphs count as the graph's own. Edges may come before their nodes.
  [[nodiscard]] Loaded graph_of(pugi::xml_node graph) const {
    compare_count(graph, "parse.nodes", "node");
    compare_count(graph, "parse.edges", "edge");
    GraphBuilder builder(text_);
    if (is_keyword(graph.attribute("edgedefault").value(), "directed")) builder.set_directed();
    walk_elements(graph, [&](pugi::xml_node element, std::size_t /*depth*/) {
      if (is_element(element, "hyperedge")) text_.fail(line_of(element), "hyperedges are not read");
      if (is_element(element, "locator"))
        text_.fail(line_of(element), "a graph in another file is not read");
      if (is_element(element, "node")) add_node(element, builder);
      return !is_element(element, "data");
    });
    walk_elements(graph, [&](pugi::xml_node element, std::size_t /*depth*/) {
      if (is_element(element, "edge")) {
        add_edge(element, builder);
      } else if (!element.attribute("source").empty() && !element.attribute("target").empty()) {
        text_.fail(line_of(element),
                   cited(element.name()) + " has a source and a target, but is no 'edge'");
      }
      return !is_element(element, "data");
    });
    return builder.finish();
  }

  const TextReader& text_;
  std::string xml_;
  bool has_entities_;
  std::vector<std::size_t> line_ends_;
  pugi::xml_document document_;
  Keys node_keys_;
  Keys edge_keys_;
};

}  // namespace

void read_graphml(const Reading& reading) { GraphmlReader(reading.text).read(reading); }

}  // namespace pebblewalk::io
