#include "render/figure/figure.hpp"

#include <algorithm>
#include <array>

#include "render/drawing/symbols.hpp"
#include "render/drawing/text.hpp"
#include "render/figure/canvas.hpp"
#include "support/numbers.hpp"

namespace pebblewalk::render {
namespace {

constexpr double second_ring = 4;

void draw_last_moves(Canvas& canvas) {
  const std::vector<AgentShown>& agents = canvas.input.scene.agents;
  const bool crossed =
      agents.front().before == agents.back().node && agents.back().before == agents.front().node;
  for (int agent = 0; agent < std::ssize(agents); ++agent) {
    const Curve curve = canvas.curve(agents[agent].before, agents[agent].node);
    if (curve.length() < 24) continue;
    const Point heading = (curve.to - curve.from) * (7.5 / curve.length());
    // On a grid the middle of an edge is where the ports stand.
    const bool aside = crossed || (canvas.input.layout.grid && canvas.input.options.ports);
    const Point at = curve.at(0.5) + across(heading) * (aside ? 1.6 : 0);
    canvas.drawing.add(arrow_mark(at, heading, agent_ink(agent)));
    canvas.occupancy.claim(Bounds::around(at, {14, 14}));
  }
}

void draw_agents(Canvas& canvas) {
  const Scene& scene = canvas.input.scene;
  const auto add_tag = [&](const Tag& tag, Node node, double radius) {
    const double reach = scene.is_marked(node) ? canvas.ring + second_ring + 10 : radius;
    tag.draw(canvas.drawing, canvas.occupancy.claim_beside(canvas.place(node), reach, tag.size()));
  };
  const auto agents = static_cast<int>(scene.agents.size());
  draw_last_moves(canvas);
  for (int agent = 0; agent < agents; ++agent) {
    const AgentShown& shown = scene.agents[agent];
    const bool outer = agent == 1 && shown.node == scene.agents[0].node;
    const Disc ring{canvas.place(shown.node),
                    canvas.ring + (outer ? second_ring : 0),
                    {Ink::none, agent_ink(agent), 2.8, shown.state == State::asleep}};
    canvas.drawing.add(ring);
    canvas.occupancy.claim(Bounds{ring.centre, ring.centre}.grown(ring.radius * 0.7), 3);
  }
  for (int agent = 0; agent < agents; ++agent)
    add_tag({scene.tag(agent), agent_ink(agent)}, scene.agents[agent].node, canvas.ring + 1);
  if (scene.target) add_tag({"target", Ink::green}, *scene.target, canvas.ring + 2);
  for (int agent = 0; agent < agents; ++agent) {
    const AgentShown& shown = scene.agents[agent];
    if (shown.start != shown.node)
      add_tag({"start", agent_ink(agent), true}, shown.start, canvas.ring + 2);
  }
}

template <typename MarkAt>
LegendItem marked_item(MarkAt mark_at, const std::string& text) {
  return {[mark_at](Drawing& drawing, Point at) { drawing.add(mark_at(at)); }, text};
}

LegendGroup agents_legend(const Scene& scene) {
  LegendGroup items;
  bool moved = false;
  for (int agent = 0; agent < std::ssize(scene.agents); ++agent) {
    const AgentShown& shown = scene.agents[agent];
    items.push_back(
        marked_item([agent](Point at) { return Disc{at, 5.5, {Ink::none, agent_ink(agent), 2.2}}; },
                    shown.legend));
    moved = moved || shown.before != shown.node;
  }
  if (moved)
    items.push_back(
        marked_item([](Point at) { return arrow_mark(at, {6, 0}, Ink::faint); }, "last move"));
  return items;
}

LegendGroup pebbles_legend(const Scene& scene) {
  LegendGroup items;
  for (const Pebble pebble : {Pebble::red, Pebble::blue, Pebble::green, Pebble::black}) {
    if (std::ranges::count(scene.pebbles, pebble) == 0) continue;
    items.push_back(marked_item([pebble](Point at) { return pebble_mark(pebble, at, 5); },
                                std::string(name_of(pebble)) + " pebble"));
  }
  return items;
}

LegendGroup visits_legend(const Scene& scene) {
  constexpr std::array visitors{"", "by 1st", "by 2nd", "by both"};
  LegendGroup items;
  for (std::uint8_t who = 1; who <= 3; ++who) {
    if (std::ranges::count(scene.visitors, who) == 0) continue;
    const std::string text = std::string(items.empty() ? "visited " : "") + visitors.at(who);
    items.push_back(swatch_item(visitors_ink(who), scene.agents.size() == 1 ? "visited" : text));
  }
  if (!scene.missed.empty()) {
    items.push_back(marked_item([](Point at) { return missed_mark(at, 5.6); }, scene.missed_text));
  }
  return items;
}

}  // namespace

bool has_room_for_labels(const Layout& layout) {
  const double side = std::max(layout.extent.x, layout.extent.y);
  return layout.grid ? side < 20 : layout.positions.size() <= 100 && side < 30;
}

Drawing draw_figure(const FigureInput& input) {
  const Scene& scene = input.scene;
  const Graph& graph = input.instance.graph;
  Canvas canvas{input};
  canvas.drawing.title = "A graph of " + counted(graph.nodes(), "node") + " and " +
                         counted(graph.edges(), "edge") + "." +
                         (scene.caption.empty() ? "" : " " + scene.caption);
  if (input.layout.grid) {
    draw_grid(canvas);
  } else {
    draw_network(canvas);
  }
  for (const Node node : scene.missed) {
    canvas.drawing.add(missed_mark(canvas.place(node), std::min(canvas.ring, canvas.scale / 2)));
  }
  for (const Node node : scene.crashes) {
    canvas.drawing.add(crash_mark(canvas.place(node), canvas.ring + second_ring + 3));
  }
  if (scene.crossed) {
    const Point at = canvas.curve(scene.agents[0].node, scene.agents[1].node).at(0.5);
    canvas.drawing.add(crash_mark(at, std::min(canvas.scale / 5, 20.0)));
  }
  if (scene.goal) {
    canvas.drawing.add(goal_mark(canvas.place(*scene.goal), canvas.ring + second_ring + 5));
  } else if (scene.target) {
    canvas.drawing.add(goal_mark(canvas.place(*scene.target), canvas.ring));
  }
  if (!scene.agents.empty()) {
    draw_agents(canvas);
    if (input.options.caption) {
      add_caption(canvas.drawing, scene.caption);
      add_legend(canvas.drawing,
                 {agents_legend(scene), pebbles_legend(scene), visits_legend(scene)});
    }
  }
  return std::move(canvas.drawing);
}

}  // namespace pebblewalk::render
