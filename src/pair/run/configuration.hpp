#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "pair/run/adjacency.hpp"
#include "pair/run/agent_runner.hpp"
#include "pebblewalk/outcome.hpp"
#include "support/invariant.hpp"

namespace pebblewalk {

/// Is told what happens in a run.
class Observer {
 public:
  Observer() = default;
  Observer(const Observer&) = delete;
  Observer& operator=(const Observer&) = delete;
  virtual ~Observer() = default;

  virtual void began(int agent, const About& about) = 0;
  /// An awake agent plays `rounds` rounds from `clock` on: `ports`, or if that is null it stays.
  virtual void acted(int agent, Round clock, Round rounds, const Port* ports) = 0;
  /// Whether it wants `decided` to be called, which slows the run.
  [[nodiscard]] virtual bool watches_closely() const = 0;
  /// Comes before each `acted`, and before the run ends with an agent that stops or is at fault.
  virtual void decided(int agent, const char* helper, std::string note) = 0;
  /// Whether `rounds` rounds in which the early agent only repeats itself may go untold.
  virtual bool may_skip(Round rounds) = 0;
};

/// The agents on the graph, and the model's rule for a round: both observe, then both act.
/// It can be reset for another run without allocating.
class Configuration {
 public:
  struct State {
    std::array<detail::AgentState, 2> agents;
    std::vector<std::array<bool, 2>> visited;
    Node found_alone = 0;
    Round clock = 0;
  };

  /// With a delay of plus or minus for_ever, the late agent never wakes.
  void reset(const PlacedInstance& instance, Round delay, Observer* observer = nullptr);

  /// Lets both agents decide this round. Returns whether either entered a routine.
  [[gnu::always_inline]] bool observe() {
    return observe((runners_[0].listens() || runners_[1].listens()) && near());
  }

  /// After `observe`: how many rounds can be played before either has to decide again.
  [[nodiscard]] Round quiet_rounds() const {
    const bool near_may_matter =
        (walks(0) && runners_[1].listens()) || (walks(1) && runners_[0].listens());
    return near_may_matter ? 1 : std::min(runners_[0].rounds_left(), runners_[1].rounds_left());
  }

  /// Plays up to `quiet_rounds()` rounds. Returns false after a round that ends the run.
  bool play(Round rounds);
  /// Why `play` returned false.
  [[nodiscard]] Verdict event() const;

  /// After `observe`. Both return whether they could. `restore` follows a `reset`.
  bool save(State& state) const;
  bool restore(const State& state);

  /// Nothing more is told to the observer.
  void dismiss_observer() {
    observer_ = nullptr;
    is_watched_ = false;
  }

  /// Moves the clock on while `sleeper` sleeps, by whole periods of the other agent's cycle.
  void skip(int sleeper, Round rounds) {
    invariant("a skip ends before the sleeper wakes", [&] {
      return runners_[sleeper].activity() == detail::Activity::asleep &&
             rounds < runners_[sleeper].rounds_left();
    });
    runners_[sleeper].advance(rounds);
    clock_ += rounds;
  }

  [[nodiscard]] const detail::AgentRunner& runner(int agent) const { return runners_[agent]; }
  [[nodiscard]] bool walks(int agent) const {
    return runners_[agent].activity() == detail::Activity::walking;
  }
  /// Always false where the agents cannot sense each other.
  [[nodiscard, gnu::always_inline]] bool near() const {
    if (!near_) near_ = senses_ && adjacent_(runners_[0].node(), runners_[1].node());
    return *near_;
  }
  /// The nodes whose order of ports has had any bearing on the run.
  [[nodiscard]] detail::NodeMask ports_used() const {
    return runners_[0].ports_used() | runners_[1].ports_used();
  }
  [[nodiscard]] detail::NodeMask ports_used_outside_walks() const {
    return runners_[0].ports_used_outside_walks() | runners_[1].ports_used_outside_walks();
  }
  /// A routine of either agent that made an action and did not await it, or null.
  [[nodiscard]] const About* left_unawaited() const {
    return runners_[runners_[0].left_unawaited() != nullptr ? 0 : 1].left_unawaited();
  }
  /// Rounds played since the earlier wake-up.
  [[nodiscard]] Round clock() const { return clock_; }
  [[nodiscard]] Node nodes() const { return static_cast<Node>(visited_.size()); }
  [[nodiscard]] bool has_visited(int agent, Node node) const { return visited_[node][agent]; }
  /// Whether the node has had the visits that exploring asks for.
  [[nodiscard]] bool is_explored(Node node) const {
    const auto [by_first, by_second] = visited_[node];
    return problem_.goal == Goal::explore_each ? by_first && by_second : by_first || by_second;
  }
  [[nodiscard]] bool is_on_target(int agent) const { return runners_[agent].node() == target_; }
  [[nodiscard]] const Problem& problem() const { return problem_; }
  /// How many new nodes the early agent has reached while the other slept.
  [[nodiscard]] Node found_alone() const { return found_alone_; }

 private:
  bool observe(bool sensed);
  bool play_rounds(Round rounds);
  [[nodiscard]] Round first_collision(Round rounds) const;
  [[nodiscard]] Round first_crossing_or_find(Round rounds);
  void mark_visits(int agent, Round rounds);
  void notify_observer(int agent, Round rounds) const;

  std::array<detail::AgentRunner, 2> runners_;
  /// Caches: `near_` is kept until an agent moves.
  mutable Adjacency adjacent_;
  mutable std::optional<bool> near_;
  std::vector<std::array<bool, 2>> visited_;
  Node found_alone_ = 0;
  Round clock_ = 0;
  Observer* observer_ = nullptr;
  bool is_watched_ = false;

  Problem problem_;
  /// no_node if there is none.
  Node target_ = 0;
  bool senses_ = true;
  bool sharing_ends_run_ = true;
  bool has_other_events_ = false;
  bool crossed_ = false;
};

}  // namespace pebblewalk
