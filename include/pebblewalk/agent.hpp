#pragma once

#include <algorithm>
#include <coroutine>
#include <cstdint>

#include "pebblewalk/basics.hpp"
#include "pebblewalk/detail/helper.hpp"
#include "pebblewalk/detail/note.hpp"
#include "pebblewalk/detail/promise.hpp"

// An agent's program is a chain of routines. A routine is a plain struct with
//
//   static constexpr About about{"name", "phase", "purpose"};
//   Routine run(Agent agent) const;   // or run(Walker agent), if it only walks
//
// `run` is a coroutine. It acts by `co_await agent.take(port)` and the like, and ends by
// `co_return Next{...}` or `co_return stop`. The struct's members are all that the agent remembers
// from one routine to the next, and that is where repeated states are recognised: write a loop
// that may never end as a routine that returns itself.
//
// A routine may await helpers, and so may they. A helper is any function such as
//
//   Helper<bool> probe(Agent agent, Port port);   // or Helper<>, if it gives no value

namespace pebblewalk {

/// `co_return stop;` stops the agent for good.
inline constexpr detail::Stop stop;

/// What both `Agent` and `Walker` know.
class detail::View : public Handle {
 public:
  /// The number of nodes in the graph. This, `label` and `near` throw unless the problem grants
  /// them.
  [[nodiscard]] std::int64_t n() const {
    if (context_->graph_size == 0) refuse_agent("it asked for n, which its problem does not tell");
    return context_->graph_size;
  }
  [[nodiscard]] int label() const {
    if (context_->label == 0) refuse_agent("it asked for its label, but its problem has no labels");
    return context_->label;
  }
  [[nodiscard]] Port degree() const { return context_->degree(); }
  [[nodiscard]] Pebble pebble() const { return context_->pebbles[context_->here.to]; }
  /// Whether a repair of the algorithm is on. This is part of the program, not of the instance.
  [[nodiscard]] bool repaired(unsigned repair) const { return context_->repairs.has(repair); }

  /// Shows the parts, joined as text, in the log and the replay of this round. A part may be a
  /// list, or a function that gives one. Where nothing is recorded, nothing is called or formatted.
  template <typename... Parts>
  void note(const Parts&... parts) const {
    if (context_->takes_notes) [[unlikely]] {
      add_note(context_->note, parts...);
    }
  }

 private:
  friend class pebblewalk::Agent;
  friend class pebblewalk::Walker;

  explicit View(AgentContext& context) : Handle(context) {}
};

/// All that the model grants an agent. An action happens when it is awaited.
class Agent final : public detail::View {
 public:
  /// The port by which the agent last entered a node; no_port before its first move.
  [[nodiscard]] Port entry() const {
    context_->use_ports();
    return context_->here.entry;
  }
  /// Whether the other agent is on an adjacent node.
  [[nodiscard]] bool near() const { return context_->sense(); }

  /// Leaves by `port`. One round.
  detail::Move<false> take(Port port) const { return {context_, port}; }
  /// Leaves by the entry port. One round.
  detail::StepBack<false> step_back() const { return detail::StepBack<false>(context_); }

  detail::Wait stay(Round rounds = 1) const {
    return {context_, rounds, detail::Activity::staying};
  }
  /// Stays until near, but at most `limit` rounds. Takes no round if near already.
  detail::Wait stay_until_near(Round limit = for_ever) const {
    context_->require_near();
    return {context_, limit, detail::Activity::awaiting_near};
  }
  /// Stays until not near, but at most `limit` rounds. Takes no round if not near already.
  detail::Wait stay_while_near(Round limit = for_ever) const {
    context_->require_near();
    return {context_, limit, detail::Activity::awaiting_apart};
  }

  /// The same for a number that may be too large for a `Round`.
  detail::Wait stay(detail::MayExceedRound auto rounds) const {
    return stay(detail::rounds_of(rounds));
  }
  detail::Wait stay_until_near(detail::MayExceedRound auto limit) const {
    return stay_until_near(detail::rounds_of(limit));
  }
  detail::Wait stay_while_near(detail::MayExceedRound auto limit) const {
    return stay_while_near(detail::rounds_of(limit));
  }

 private:
  template <typename T>
  friend std::coroutine_handle<detail::Promise> detail::launch(const void* routine,
                                                               detail::AgentContext& context);

  explicit Agent(detail::AgentContext& context) : View(context) {}
};

/// An agent that moves in every round and never asks whether it is near. Its walk cannot depend on
/// the other agent, so the simulator computes it many moves at a time, which is much faster.
class Walker final : public detail::View {
 public:
  [[nodiscard]] Port entry() const { return context_->entry(); }
  detail::Move<true> take(Port port) const { return {context_, port}; }
  detail::StepBack<true> step_back() const { return detail::StepBack<true>(context_); }

 private:
  template <typename T>
  friend std::coroutine_handle<detail::Promise> detail::launch(const void* routine,
                                                               detail::AgentContext& context);

  explicit Walker(detail::AgentContext& context) : View(context) {}
};

template <typename T>
std::coroutine_handle<detail::Promise> detail::launch(const void* routine, AgentContext& context) {
  static_assert(std::max(sizeof(Agent), sizeof(Walker)) <= sizeof context.handle);
  const T& typed = routine_in<T>(routine);
  context.routine = reinterpret_cast<const std::byte*>(&typed);
  context.routine_size = sizeof(T);
  constexpr bool is_walker = requires(Walker walker) { typed.run(walker); };
  context.is_walker = is_walker;
  if constexpr (is_walker) {
    ++context.walkers;
    return typed.run(*new (context.handle.data()) Walker(context)).handle;
  } else if constexpr (requires(Agent agent) { typed.run(agent).handle; }) {
    return typed.run(*new (context.handle.data()) Agent(context)).handle;
  } else {
    static_assert(std::is_void_v<T>, "this routine needs `Routine run(Agent agent) const`");
    return {};
  }
}

}  // namespace pebblewalk
