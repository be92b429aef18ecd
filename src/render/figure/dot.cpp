#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "render/drawing/text.hpp"
#include "render/figure/figure.hpp"
#include "render/layout/steps.hpp"
#include "support/words.hpp"

namespace pebblewalk::render {
namespace {

std::string dot_colour(Ink ink) { return fmt::format(R"("#{}")", colour_of(ink).light); }

// The outline tells of the agents: who is on the node, or else who has been there.
std::string dot_outline(const Scene& scene, Node node) {
  std::vector<std::string> tags;
  Ink ink = visitors_ink(scene.visitors_of(node));
  for (int agent = 0; agent < std::ssize(scene.agents); ++agent) {
    if (scene.agents[agent].node != node) continue;
    tags.push_back(scene.tag(agent));
    ink = agent_ink(agent);
  }
  const bool missed = std::ranges::binary_search(scene.missed, node);
  if (missed) tags.push_back(scene.missed_text);
  const bool crossed = scene.crossed && !tags.empty();
  if (scene.target == node) tags.emplace_back("target");
  if (scene.target == node || scene.goal == node) ink = Ink::green;
  if (missed || crossed || std::ranges::count(scene.crashes, node) > 0) ink = Ink::red;
  if (ink == Ink::none) return "";
  std::string attributes = ", penwidth=4, color=" + dot_colour(ink);
  if (!tags.empty()) {
    attributes += fmt::format(R"(, xlabel=<<font color={}><b>{}</b></font>>)", dot_colour(ink),
                              fmt::join(tags, ", "));
  }
  return attributes;
}

std::string dot_pebble(Pebble pebble) {
  constexpr std::array shapes{"", "hexagon", "box", "triangle", "diamond"};
  if (pebble == Pebble::none) return "";
  return fmt::format(R"(, pebble={}, shape={}, fillcolor={}, fontcolor=white)", name_of(pebble),
                     shapes.at(static_cast<std::size_t>(pebble)), dot_colour(pebble_ink(pebble)));
}

// For a reader, since a label may be hidden, and does not keep every letter.
std::string dot_name(const Instance& instance, Node node) {
  if (instance.names.empty()) return "";
  std::string name;
  for (const char byte : instance.names[node]) {
    const bool is_plain = static_cast<unsigned char>(byte) >= ' ' && !contains("&\"\\", {&byte, 1});
    name += is_plain ? std::string(1, byte) : fmt::format("&#{};", int{byte});
  }
  return ", name=\"" + name + '"';
}

}  // namespace

void write_dot(std::ostream& out, const FigureInput& input) {
  const auto& [instance, layout, scene, options] = input;
  const Graph& graph = instance.graph;
  double widest = 0;
  for (Node node = 0; options.names && node < graph.nodes(); ++node) {
    widest = std::max(widest, text_width(instance.name(node), 11));
  }
  const bool labelled = options.names || options.ports;
  const double inches = labelled ? 1.2 + std::min(widest, 150.0) / 72 : 0.3;

  out << "graph pebblewalk {\n"
      << fmt::format("  graph [layout=neato, splines={}, fontname=Helvetica, fontsize=12, pad=0.2",
                     layout.bows.empty() ? "line" : "true");
  if (options.caption && !scene.caption.empty()) out << ", label=" << dot_string(scene.caption);
  out << fmt::format(
      "];\n  node [shape=ellipse, style=filled, fillcolor=white, color={0}, fontname=Helvetica, "
      "fontsize=11, margin=0.02, width={1}, height={1}];\n"
      "  edge [color={2}, fontname=Helvetica, fontsize=10, fontcolor={0}, labeldistance=1.4];\n",
      dot_colour(Ink::faint), labelled ? 0.38 : 0.12, dot_colour(Ink::edge));
  for (Node node = 0; node < graph.nodes(); ++node) {
    const Point at = layout.positions[node];
    out << fmt::format(R"(  {} [label={}, pos="{:.3f},{:.3f}!"{}{}{}];)", node,
                       dot_string(options.names ? instance.name(node) : ""), at.x * inches,
                       (layout.extent.y - at.y) * inches, dot_pebble(scene.pebble(node)),
                       dot_outline(scene, node), dot_name(instance, node))
        << '\n';
  }
  // Graphviz draws the labels, and ignores the other two, which are there for a reader.
  const char* const tail = options.ports ? "taillabel" : "srcPort";
  const char* const head = options.ports ? "headlabel" : "dstPort";
  for (Node node = 0; node < graph.nodes(); ++node) {
    for (Port port = 0; port < graph.degree(node); ++port) {
      const Arc arc = graph.arc(node, port);
      if (arc.to > node)
        out << fmt::format("  {} -- {} [{}={}, {}={}];\n", node, arc.to, tail, port, head,
                           arc.entry);
    }
  }
  out << "}\n";
}

}  // namespace pebblewalk::render
