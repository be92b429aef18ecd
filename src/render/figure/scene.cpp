#include "render/figure/scene.hpp"

#include <algorithm>
#include <utility>

#include "model/describe.hpp"
#include "model/problem.hpp"
#include "render/drawing/text.hpp"

namespace pebblewalk::render {

std::string Scene::tag(int agent) const {
  constexpr std::array states{" asleep", "", " stopped"};
  const AgentShown& shown = agents.at(agent);
  return shown.tag + states.at(static_cast<std::size_t>(shown.state));
}

bool Scene::is_marked(Node node) const {
  return goal == node || std::ranges::count(crashes, node) > 0;
}

Scene placement_scene(const Instance& instance, std::vector<Pebble> pebbles,
                      const std::array<std::string, 2>& roles) {
  const Problem& problem = instance.problem;
  Scene scene{.pebbles = std::move(pebbles), .target = instance.target};
  for (int agent = 0; agent < problem.agents; ++agent) {
    const Node start = instance.starts.at(agent);
    const std::string role = role_text(instance, agent, shortened(roles.at(agent), 24));
    scene.agents.push_back({start, start, start, State::awake, agent_tag(problem, agent),
                            agent_text(problem, agent) + (role.empty() ? "" : " (" + role + ")")});
  }
  return scene;
}

Scene scene_at(const Playback& playback, Round frame) {
  const Instance& instance = playback.instance();
  Scene scene = placement_scene(instance, instance.pebbles, playback.trace().roles);
  scene.visitors.resize(instance.graph.nodes());
  for (int agent = 0; agent < playback.agents(); ++agent) {
    AgentShown& shown = scene.agents[agent];
    const std::uint8_t bit = agent == 0 ? 1 : 2;
    scene.visitors[shown.node] |= bit;
    for (Round played = 0; played < frame; ++played) {
      shown.before = std::exchange(shown.node, playback.after(agent, played, shown.node));
      scene.visitors[shown.node] |= bit;
    }
    shown.state = playback.state(agent, frame);
  }

  const Outcome& outcome = playback.outcome();
  const bool ends = frame == playback.last() && playback.is_whole();
  scene.caption = ends ? describe(outcome, instance) : playback.clock_text(frame) + ".";
  if (ends && outcome.verdict == Verdict::unvisited) scene.missed = outcome.unvisited;
  if (instance.problem.goal == Goal::explore_each) scene.missed_text = "not visited by both";
  if (ends && (outcome.verdict == Verdict::collision || outcome.verdict == Verdict::bad_port)) {
    scene.crashes = {outcome.positions.at(outcome.agent)};
  }
  scene.crossed = ends && outcome.verdict == Verdict::crossing;
  if (ends && (outcome.verdict == Verdict::met || outcome.verdict == Verdict::found)) {
    scene.goal = outcome.positions.at(outcome.agent);
  }
  return scene;
}

}  // namespace pebblewalk::render
