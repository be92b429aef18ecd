#include "pair/run/configuration.hpp"

#include "model/breadth_first.hpp"
#include "support/invariant.hpp"

namespace pebblewalk {

using detail::Activity;

void Configuration::reset(const PlacedInstance& instance, Round delay, Observer* observer) {
  invariant("each agent has a start of its own", [&] {
    return (instance.starts[0] != instance.starts[1]) == (instance.problem.agents == 2) &&
           std::ranges::max(instance.starts) < instance.graph.nodes();
  });
  invariant("each node has one entry in the pebbles",
            [&] { return instance.pebbles.size() == instance.graph.nodes(); });
  const std::array<Round, 2> sleep{std::max<Round>(-delay, 0), std::max<Round>(delay, 0)};
  visited_.assign(instance.graph.nodes(), {});
  problem_ = instance.problem;
  is_watched_ = observer != nullptr && observer->watches_closely();
  for (int agent = 0; agent < problem_.agents; ++agent) {
    runners_[agent].reset(instance, agent, sleep[agent]);
    runners_[agent].watch_closely(is_watched_);
    visited_[instance.starts[agent]][agent] = true;
  }
  if (problem_.agents == 1) runners_[1].remove();
  target_ = problem_.goal == Goal::find ? instance.target : no_node;
  senses_ = problem_.agents == 2 && problem_.told_near;
  sharing_ends_run_ = !problem_.may_share || problem_.goal == Goal::meet;
  has_other_events_ = !problem_.may_cross || target_ != no_node;
  crossed_ = false;
  adjacent_.reset(instance.graph);
  found_alone_ = 0;
  near_.reset();
  clock_ = 0;
  observer_ = observer;
}

bool Configuration::save(State& state) const {
  state.visited = visited_;
  state.found_alone = found_alone_;
  state.clock = clock_;
  runners_[0].save(state.agents[0]);
  runners_[1].save(state.agents[1]);
  return runners_[0].can_be_restored() && runners_[1].can_be_restored();
}

bool Configuration::restore(const State& state) {
  visited_ = state.visited;
  found_alone_ = state.found_alone;
  clock_ = state.clock;
  return runners_[0].restore(state.agents[0]) && runners_[1].restore(state.agents[1]);
}

bool Configuration::observe(bool sensed) {
  bool any_began = false;
  const auto began = [&](int agent) {
    any_began = true;
    if (observer_ != nullptr) observer_->began(agent, runners_[agent].about());
  };
  runners_[0].observe(sensed, [&] { began(0); });
  runners_[1].observe(sensed, [&] { began(1); });
  for (int agent = 0; is_watched_ && agent < problem_.agents; ++agent) {
    detail::AgentRunner& runner = runners_[agent];
    if (runner.activity() != Activity::asleep)
      observer_->decided(agent, runner.helper(), runner.take_note());
  }
  return any_began;
}

// Counts from 0, and returns `rounds` if there is none.
[[gnu::always_inline]] inline Round Configuration::first_collision(Round rounds) const {
  if (!walks(0) && !walks(1)) return rounds;
  const int walker = walks(0) ? 0 : 1;
  const Node* const nodes = runners_[walker].nodes_ahead();
  if (!walks(1 - walker) && rounds == 1) return nodes[0] == runners_[1 - walker].node() ? 0 : 1;
  if (!walks(1 - walker))
    return std::find(nodes, nodes + rounds, runners_[1 - walker].node()) - nodes;

  const Node* const others = runners_[1 - walker].nodes_ahead();
  Round round = 0;
  // Whole blocks first, in a form that the compiler turns into vector instructions.
  constexpr Round block = 16;
  for (; round + block <= rounds; round += block) {
    unsigned meetings = 0;
    for (Round at = 0; at < block; ++at)
      meetings |= nodes[round + at] == others[round + at] ? 1 : 0;
    if (meetings != 0) break;
  }
  while (round < rounds && nodes[round] != others[round]) ++round;
  return round;
}

// Counts in the same way.
Round Configuration::first_crossing_or_find(Round rounds) {
  if (!walks(0) && !walks(1)) return rounds;
  std::array<Node, 2> before{runners_[0].node(), runners_[1].node()};
  for (Round round = 0; round < rounds; ++round) {
    const std::array<Node, 2> now{walks(0) ? runners_[0].nodes_ahead()[round] : before[0],
                                  walks(1) ? runners_[1].nodes_ahead()[round] : before[1]};
    crossed_ =
        !problem_.may_cross && now[0] != now[1] && now[0] == before[1] && now[1] == before[0];
    if (crossed_ || (target_ != no_node && (now[0] == target_ || now[1] == target_))) return round;
    before = now;
  }
  return rounds;
}

// A broken rule outweighs a find in the same round.
Verdict Configuration::event() const {
  if (crossed_) return Verdict::crossing;
  if (!sharing_ends_run_ || runners_[0].node() != runners_[1].node()) return Verdict::found;
  return problem_.goal == Goal::meet ? Verdict::met : Verdict::collision;
}

[[gnu::always_inline]] inline void Configuration::mark_visits(int agent, Round rounds) {
  std::array<bool, 2>* const visited = visited_.data();
  const std::span nodes(runners_[agent].nodes_ahead(), rounds);
  if (runners_[1 - agent].activity() == Activity::asleep) {
    for (const Node node : nodes) found_alone_ += std::exchange(visited[node][agent], true) ? 0 : 1;
  } else {
#pragma GCC unroll 8
    for (const Node node : nodes) visited[node][agent] = true;
  }
}

void Configuration::notify_observer(int agent, Round rounds) const {
  const detail::AgentRunner& runner = runners_[agent];
  if (runner.activity() == Activity::asleep || runner.activity() == Activity::stopped) return;
  observer_->acted(agent, clock_, rounds, walks(agent) ? runner.ports_ahead() : nullptr);
}

[[gnu::always_inline]] inline bool Configuration::play_rounds(Round rounds) {
  invariant("no decision falls within the rounds that are played at once",
            [&] { return 0 < rounds && rounds <= quiet_rounds(); });
  invariant("no round follows a collision",
            [&] { return !sharing_ends_run_ || runners_[0].node() != runners_[1].node(); });
  Round safe = sharing_ends_run_ ? first_collision(rounds) : rounds;
  if (has_other_events_) safe = first_crossing_or_find(safe);
  const Round played = rounds == 1 || safe == rounds ? rounds : safe + 1;
  if (observer_ != nullptr) {
    notify_observer(0, played);
    notify_observer(1, played);
  }
  if (walks(0) || walks(1)) near_.reset();
  if (walks(0)) mark_visits(0, played);
  if (walks(1)) mark_visits(1, played);
  runners_[0].advance(played);
  runners_[1].advance(played);
  clock_ += played;
  return safe == rounds;
}

// An `Agent` decides one move at a time, and the compiler drops all loops from that case.
bool Configuration::play(Round rounds) {
  return rounds == 1 ? play_rounds(1) : play_rounds(rounds);
}

}  // namespace pebblewalk
