#pragma once

#include <array>
#include <coroutine>
#include <cstdint>
#include <span>
#include <string>
#include <utility>

#include "pair/run/placed_instance.hpp"
#include "pebblewalk/agent.hpp"
#include "pebblewalk/graph.hpp"
#include "support/invariant.hpp"

namespace pebblewalk::detail {

/// All that an agent's future depends on, besides the other agent. A routine is deterministic, so
/// the value it began from, where it began, how many actions it has finished and what `near()`
/// told it fix every one of its local variables.
struct AgentState {
  RoutineValue routine;
  Node origin = 0;
  Port origin_entry = no_port;
  /// The node behind that port.
  Node came_from = 0;
  std::uint64_t actions = 0;
  std::uint64_t sensed = 0;
  /// Tells one execution of a routine from another, for when `sensed` has overflowed.
  std::uint64_t execution = 0;
  Activity activity = Activity::asleep;
  Round rounds_left = 0;
  Node node = 0;
};

/// Runs one agent's routines, and keeps what it has decided to do until the rounds have been
/// played.
class AgentRunner {
 public:
  AgentRunner() = default;
  AgentRunner(const AgentRunner&) = delete;
  AgentRunner& operator=(const AgentRunner&) = delete;
  ~AgentRunner() { drop_frame(); }

  /// Puts a new agent on its start, to wake after `sleep` rounds.
  void reset(const PlacedInstance& instance, int agent, Round sleep);
  /// For a problem with one agent: the other has stopped, and is on no node.
  void remove();
  /// An agent that is in more helpers than this fails.
  void limit_depth(std::uint32_t helpers) { context_.max_depth = helpers; }
  /// While on, it takes notes, and a `Walker` decides one move at a time, so `helper` is exact.
  void watch_closely(bool on) {
    context_.takes_notes = on;
    context_.move_limit = on ? 1 : AgentContext::max_moves;
  }

  [[nodiscard]] Activity activity() const { return activity_; }
  [[nodiscard]] Node node() const { return node_; }
  [[nodiscard]] bool is_at_fault() const { return activity_ > Activity::stopped; }
  /// Whether the next round depends on the bit `near`.
  [[nodiscard]] bool listens() const {
    return activity_ == Activity::deciding || activity_ == Activity::awaiting_near ||
           activity_ == Activity::awaiting_apart;
  }
  /// How long it keeps doing this if nothing it awaits happens; possibly for_ever.
  [[nodiscard]] Round rounds_left() const { return rounds_left_; }
  /// The nodes that a walking agent reaches next, and the ports that it takes.
  [[nodiscard]] const Node* nodes_ahead() const { return &context_.move_nodes[next_move_]; }
  [[nodiscard]] const Port* ports_ahead() const { return &context_.move_ports[next_move_]; }
  [[nodiscard]] NodeMask ports_used() const {
    return has_walked() ? all_nodes : ports_used_outside_walks();
  }
  [[nodiscard]] NodeMask ports_used_outside_walks() const { return context_.ports_used; }
  /// Whether any routine of its run took a `Walker`, and whether only the last one did.
  [[nodiscard]] bool has_walked() const { return context_.walkers > 0; }
  [[nodiscard]] bool only_walked_last() const {
    return context_.walkers == 1 && context_.is_walker;
  }
  /// Grows whenever `near` has a bearing on what it does.
  [[nodiscard]] std::uint64_t near_uses() const { return context_.near_uses; }
  [[nodiscard]] Port bad_port() const { return static_cast<Port>(context_.amount); }
  [[nodiscard]] const std::exception_ptr& error() const { return context_.error; }
  [[nodiscard]] const About& about() const { return *routines_[current_].type_->about; }
  /// The innermost helper that it is in, or that failed, as the compiler names it. Or null.
  [[nodiscard]] const char* helper() const;
  /// How many helpers it is in.
  [[nodiscard]] std::uint32_t depth() const;
  std::string take_note() { return std::exchange(context_.note, {}); }
  /// The first routine that made an action and did not await it, or null.
  [[nodiscard]] const About* left_unawaited() const {
    return unawaited_ > 0 ? first_unawaited_ : nullptr;
  }
  /// Both change as it acts: which routine of its run it is in, and how far.
  [[nodiscard]] std::uint64_t execution() const { return execution_; }
  [[nodiscard]] std::uint64_t actions() const { return actions_; }

  /// Shows the agent this round's `near` and lets it decide, if it has to. Calls `began()` for each
  /// routine that it enters.
  template <typename Began>
  void observe(bool near, Began began);

  /// Plays `rounds` rounds, at most `rounds_left()`, of what it is doing.
  void advance(Round rounds);

  void save(AgentState& state) const;
  /// Whether its state shows all that its routine began from, and all that `near()` answered.
  [[nodiscard]] bool can_be_restored() const;
  /// After `reset`: runs the state's routine again, up to where it was. Ports that it had not used
  /// may be in another order. Returns false if it acts otherwise, as only impure code can.
  bool restore(const AgentState& state);
  /// For a runner that is used for nothing else: runs the state's routine, which takes a `Walker`,
  /// from its beginning. Returns whether the agent then stops, within `max_moves` and with no
  /// action left unawaited.
  bool walk(const PlacedInstance& instance, int agent, const AgentState& state, SharedCall& shared);
  /// The nodes that such a walk reached.
  [[nodiscard]] std::span<const Node> walked() const {
    return {context_.move_nodes.data(), context_.move_count};
  }
  /// Never `same` for different states. Equal ones may be missed where `sensed` has overflowed.
  [[nodiscard]] Likeness likeness_to(const AgentState& state) const;

 private:
  /// Code that decides this often in one round will never act.
  static constexpr int max_decisions = 1'000'000;

  static bool is_in_routine(Activity activity) {
    return activity != Activity::asleep && activity != Activity::stopped;
  }
  void attach(const PlacedInstance& instance, int agent, Node node);
  void begin_routine();
  void launch(const RoutineValue& routine);
  void run_frames();
  /// Returns whether the routine made moves.
  bool resume();
  void take_up_intent();
  void count_unawaited();
  void drop_frame();
  void give_up();
  [[nodiscard]] bool must_decide(bool near) const {
    return activity_ == Activity::deciding ||
           activity_ == (near ? Activity::awaiting_near : Activity::awaiting_apart);
  }

  std::coroutine_handle<Promise> frame_;
  Activity activity_ = Activity::stopped;
  Round rounds_left_ = for_ever;
  Node node_ = 0;
  std::size_t next_move_ = 0;

  Node origin_ = 0;
  Port origin_entry_ = no_port;
  Node came_from_ = 0;
  std::uint64_t actions_ = 0;
  std::uint64_t execution_ = 0;
  std::int64_t unawaited_ = 0;
  const About* first_unawaited_ = nullptr;

  /// The value that the current routine began from, and the one it hands over to.
  std::array<RoutineValue, 2> routines_;
  std::size_t current_ = 0;
  /// The copy that runs, since a routine may change a `mutable` member of its own.
  RoutineValue running_;
  AgentContext context_;
};

template <typename Began>
[[gnu::always_inline]] inline void AgentRunner::observe(bool near, Began began) {
  for (int decisions = 0; must_decide(near); ++decisions) {
    context_.near = near;
    if (decisions == max_decisions) [[unlikely]] {
      context_.fail("a million decisions in one round, and none to move, stay or stop");
    }
    if (context_.intent == Activity::deciding && (!frame_ || frame_.done())) {
      if (!routines_[1 - current_]) {
        context_.intend(Activity::stopped, for_ever);
      } else {
        begin_routine();
        began();
      }
    }
    if (context_.intent == Activity::deciding && resume()) return;
    take_up_intent();
  }
}

inline void AgentRunner::run_frames() {
  context_.move_count = 0;
  context_.top->self_.resume();
  while (context_.top_changed) {
    context_.top_changed = false;
    context_.top->self_.resume();
  }
}

inline bool AgentRunner::resume() {
  invariant("a routine observes the node on which its agent stands",
            [&] { return context_.here.to == node_; });
  invariant("only an unfinished routine is resumed", [&] { return frame_ && !frame_.done(); });
  next_move_ = 0;
  run_frames();
  if (context_.unawaited != 0) [[unlikely]] {
    count_unawaited();
  }
  rounds_left_ = static_cast<Round>(context_.move_count);
  activity_ = Activity::walking;
  return rounds_left_ > 0;
}

inline void AgentRunner::take_up_intent() {
  activity_ = std::exchange(context_.intent, Activity::deciding);
  rounds_left_ = context_.amount;
  ++actions_;
  if (activity_ == Activity::awaiting_near || activity_ == Activity::awaiting_apart)
    ++context_.near_uses;
  if (rounds_left_ <= 0 && !is_at_fault()) activity_ = Activity::deciding;
  if (activity_ == Activity::failing) give_up();
}

inline void AgentRunner::advance(Round rounds) {
  invariant("an agent plays only rounds that it has decided on", [&] {
    return activity_ != Activity::deciding && !is_at_fault() && rounds <= rounds_left_;
  });
  if (activity_ == Activity::walking) {
    next_move_ += rounds;
    actions_ += rounds;
    invariant("a walk stays within its moves",
              [&] { return 0 < next_move_ && next_move_ <= context_.move_count; });
    node_ = context_.move_nodes[next_move_ - 1];
  } else if (rounds_left_ == for_ever) {
    return;
  }
  rounds_left_ -= rounds;
  if (rounds_left_ == 0) activity_ = Activity::deciding;
}

}  // namespace pebblewalk::detail
