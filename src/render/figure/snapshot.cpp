#include "render/figure/snapshot.hpp"

#include <algorithm>
#include <utility>

#include "model/describe.hpp"
#include "model/problem.hpp"
#include "render/drawing/text.hpp"

namespace pebblewalk::render {

std::string Snapshot::tag(int agent) const {
  constexpr std::array states{" asleep", "", " stopped"};
  const AgentShown& shown = agents.at(agent);
  return shown.tag + states.at(static_cast<std::size_t>(shown.state));
}

bool Snapshot::is_marked(Node node) const {
  return goal == node || std::ranges::count(crashes, node) > 0;
}

Snapshot placement_snapshot(const Instance& instance, std::vector<Pebble> pebbles,
                            const std::array<std::string, 2>& roles) {
  const Problem& problem = instance.problem;
  Snapshot snapshot{.pebbles = std::move(pebbles), .target = instance.target};
  for (int agent = 0; agent < problem.agents; ++agent) {
    const Node start = instance.starts.at(agent);
    const std::string role = role_text(instance, agent, shortened(roles.at(agent), 24));
    snapshot.agents.push_back(
        {start, start, start, State::awake, agent_tag(problem, agent),
         agent_text(problem, agent) + (role.empty() ? "" : " (" + role + ")")});
  }
  return snapshot;
}

Snapshot snapshot_at(const Playback& playback, Round frame) {
  const Instance& instance = playback.instance();
  Snapshot snapshot = placement_snapshot(instance, instance.pebbles, playback.trace().roles);
  snapshot.visitors.resize(instance.graph.nodes());
  for (int agent = 0; agent < playback.agents(); ++agent) {
    AgentShown& shown = snapshot.agents[agent];
    const std::uint8_t bit = agent == 0 ? 1 : 2;
    snapshot.visitors[shown.node] |= bit;
    for (Round played = 0; played < frame; ++played) {
      shown.before = std::exchange(shown.node, playback.after(agent, played, shown.node));
      snapshot.visitors[shown.node] |= bit;
    }
    shown.state = playback.state(agent, frame);
  }

  const Outcome& outcome = playback.outcome();
  const bool ends = frame == playback.last() && playback.is_whole();
  snapshot.caption = ends ? describe(outcome, instance) : playback.clock_text(frame) + ".";
  if (ends && outcome.verdict == Verdict::unvisited) snapshot.missed = outcome.unvisited;
  if (instance.problem.goal == Goal::explore_each) snapshot.missed_text = "not visited by both";
  if (ends && (outcome.verdict == Verdict::collision || outcome.verdict == Verdict::bad_port)) {
    snapshot.crashes = {outcome.positions.at(outcome.agent)};
  }
  snapshot.crossed = ends && outcome.verdict == Verdict::crossing;
  if (ends && (outcome.verdict == Verdict::met || outcome.verdict == Verdict::found)) {
    snapshot.goal = outcome.positions.at(outcome.agent);
  }
  return snapshot;
}

}  // namespace pebblewalk::render
