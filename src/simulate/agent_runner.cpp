#include "simulate/agent_runner.hpp"

#include <stdexcept>

#include "model/graph_access.hpp"

namespace pebblewalk::detail {

void AgentRunner::reset(const Graph& graph, std::span<const Pebble> pebbles, Repairs repairs,
                        Node start, const RoutineValue& first, Round sleep) {
  drop_frame();
  context_.first_arc = GraphAccess::first_arcs(graph).data();
  context_.arcs = GraphAccess::arcs(graph).data();
  context_.pebbles = pebbles.data();
  context_.graph_size = graph.nodes();
  context_.repairs = repairs;
  context_.ports_used = 0;
  context_.enter({start, no_port});
  context_.intent = Activity::deciding;
  routines_[1 - current_] = first;
  node_ = start;
  activity_ = sleep > 0 ? Activity::asleep : Activity::deciding;
  rounds_left_ = sleep;
}

void AgentRunner::begin_routine() {
  drop_frame();
  routines_[current_].clear();
  current_ = 1 - current_;
  origin_ = node_;
  origin_entry_ = context_.here.entry;
  actions_ = 0;
  ++execution_;
  context_.sensed = 1;
  const RoutineValue& routine = routines_[current_];
  try {
    frame_ = routine.type_->launch(routine.bytes_.data(), context_);
  } catch (...) {
    context_.fail();
    return;
  }
  frame_.promise().context_ = &context_;
  frame_.promise().next_ = &routines_[1 - current_];
}

void AgentRunner::give_up() {
  context_.error = std::make_exception_ptr(
      std::runtime_error("a million decisions in one round, and none to move, stay or stop"));
  context_.intend(Activity::failing, 0);
}

void AgentRunner::drop_frame() {
  if (frame_) std::exchange(frame_, nullptr).destroy();
  context_.frame_taken = false;
}

void AgentRunner::save(AgentState& state) const {
  state.activity = activity_;
  state.node = node_;
  if (activity_ == Activity::asleep || activity_ == Activity::stopped) return;
  state.routine = routines_[current_];
  state.origin = origin_;
  state.origin_entry = origin_entry_;
  state.actions = actions_;
  state.sensed = context_.sensed;
  state.execution = execution_;
  state.rounds_left = rounds_left_;
}

Likeness AgentRunner::likeness_to(const AgentState& state) const {
  if (state.node != node_ || state.activity != activity_) return Likeness::different;
  // A sleeper's state leaves out when it wakes: callers compare such states to skip ahead to that.
  if (activity_ == Activity::asleep || activity_ == Activity::stopped) return Likeness::same;
  if (state.actions != actions_ || state.rounds_left != rounds_left_) return Likeness::different;
  if (state.execution == execution_) return Likeness::same;
  const bool began_alike = state.sensed == context_.sensed && state.sensed != 0 &&
                           state.origin == origin_ && state.origin_entry == origin_entry_;
  return began_alike ? state.routine.compare(routines_[current_]) : Likeness::different;
}

}  // namespace pebblewalk::detail
