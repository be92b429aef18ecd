#include "pair/run/agent_runner.hpp"

#include <bit>

#include "model/breadth_first.hpp"
#include "model/graph_access.hpp"
#include "support/halt.hpp"

namespace pebblewalk::detail {

inline void AgentRunner::attach(const PlacedInstance& instance, int agent, Node node) {
  const Graph& graph = instance.graph;
  context_.first_arc = GraphAccess::first_arcs(graph).data();
  context_.arcs = GraphAccess::arcs(graph).data();
  context_.pebbles = instance.pebbles.data();
  context_.graph_size = instance.problem.told_n ? graph.nodes() : 0;
  context_.label = instance.labels[agent];
  context_.told_near = instance.problem.told_near;
  context_.repairs = instance.repairs;
  limit_depth((1U << 24U) + 2 * graph.nodes());
  context_.enter({node, no_port});
  context_.intent = Activity::deciding;
}

void AgentRunner::reset(const PlacedInstance& instance, int agent, Round sleep) {
  drop_frame();
  attach(instance, agent, instance.starts[agent]);
  context_.ports_used = 0;
  context_.walkers = 0;
  routines_[1 - current_] = instance.definition.agent;
  unawaited_ = 0;
  node_ = instance.starts[agent];
  activity_ = sleep > 0 ? Activity::asleep : Activity::deciding;
  rounds_left_ = sleep;
}

void AgentRunner::remove() {
  context_.ports_used = 0;
  context_.walkers = 0;
  unawaited_ = 0;
  node_ = no_node;
  activity_ = Activity::stopped;
  rounds_left_ = for_ever;
}

const char* AgentRunner::helper() const {
  if (activity_ == Activity::failing) return context_.error_helper;
  return frame_ ? context_.top->name_ : nullptr;
}

std::uint32_t AgentRunner::depth() const { return frame_ ? context_.top->depth_ : 0; }

void AgentRunner::begin_routine() {
  drop_frame();
  routines_[current_].clear();
  current_ = 1 - current_;
  origin_ = node_;
  origin_entry_ = context_.here.entry;
  came_from_ = context_.behind.to;
  actions_ = 0;
  ++execution_;
  context_.sensed = 1;
  launch(routines_[current_]);
}

inline void AgentRunner::launch(const RoutineValue& routine) {
  try {
    running_ = routine;
    frame_ = running_.type_->launch(running_.bytes_.data(), context_);
  } catch (...) {
    context_.fail();
    return;
  }
  Promise& promise = frame_.promise();
  promise.self_ = {frame_, context_.frame.data()};
  promise.context_ = &context_;
  promise.next_ = &routines_[1 - current_];
  context_.top = &promise;
}

// An action may be kept and awaited in a later round, so only the sum over the run tells.
void AgentRunner::count_unawaited() {
  if (unawaited_ <= 0) first_unawaited_ = &about();
  unawaited_ += std::exchange(context_.unawaited, 0);
}

void AgentRunner::drop_frame() {
  while (context_.top != nullptr)
    std::exchange(context_.top, context_.top->caller_)->self_.destroy();
  frame_ = nullptr;
  context_.frame_taken = false;
}

void AgentRunner::give_up() {
  // Its helpers may hold gigabytes.
  drop_frame();
  try {
    std::rethrow_exception(context_.error);
  } catch (const Halt&) {
    throw;
  } catch (...) {  // NOLINT(*-empty-catch): any other error is the run's verdict
  }
}

void AgentRunner::save(AgentState& state) const {
  state.activity = activity_;
  state.node = node_;
  state.rounds_left = rounds_left_;
  if (!is_in_routine(activity_)) return;
  state.routine = routines_[current_];
  state.origin = origin_;
  state.origin_entry = origin_entry_;
  state.came_from = came_from_;
  state.actions = actions_;
  state.sensed = context_.sensed;
  state.execution = execution_;
}

bool AgentRunner::can_be_restored() const {
  const RoutineValue& routine = routines_[current_];
  return !is_in_routine(activity_) ||
         (context_.sensed != 0 && routine.likeness_to(routine) == Likeness::same);
}

bool AgentRunner::restore(const AgentState& state) {
  if (is_in_routine(state.activity)) {
    node_ = state.origin;
    context_.enter({node_, no_port});
    if (state.origin_entry != no_port) context_.come_from(state.came_from);
    routines_[1 - current_] = state.routine;
    begin_routine();
    activity_ = Activity::deciding;
    while (actions_ != state.actions || activity_ != state.activity) {
      if (actions_ > state.actions || is_at_fault() || !frame_ || frame_.done()) return false;
      if (activity_ == Activity::walking) advance(rounds_left_);
      const int answers_left = std::countl_zero(context_.sensed) - std::countl_zero(state.sensed);
      context_.near = answers_left > 0 && (state.sensed >> (answers_left - 1) & 1U) != 0;
      if (!resume()) take_up_intent();
    }
    if (node_ != state.node) return false;
  }
  node_ = state.node;
  activity_ = state.activity;
  rounds_left_ = state.rounds_left;
  return true;
}

bool AgentRunner::walk(const PlacedInstance& instance, int agent, const AgentState& state,
                       SharedCall& shared) {
  attach(instance, agent, state.origin);
  context_.unawaited = 0;
  context_.shared = &shared;
  context_.unread_origin.reset();
  if (state.origin_entry != no_port) context_.unread_origin = state.came_from;
  // Agents with labels are different programs, and must not share.
  if (context_.label != 0) context_.entry();
  launch(state.routine);
  if (context_.intent == Activity::deciding) run_frames();
  const bool stops = context_.unawaited == 0 && context_.intent == Activity::deciding &&
                     frame_.done() && !routines_[1 - current_];
  drop_frame();
  return stops;
}

Likeness AgentRunner::likeness_to(const AgentState& state) const {
  if (state.node != node_ || state.activity != activity_) return Likeness::different;
  // A sleeper's state leaves out when it wakes: callers compare such states to skip ahead to that.
  if (!is_in_routine(activity_)) return Likeness::same;
  if (state.actions != actions_ || state.rounds_left != rounds_left_) return Likeness::different;
  if (state.execution == execution_) return Likeness::same;
  const bool began_alike = state.sensed == context_.sensed && state.sensed != 0 &&
                           state.origin == origin_ && state.origin_entry == origin_entry_;
  return began_alike ? state.routine.likeness_to(routines_[current_]) : Likeness::different;
}

}  // namespace pebblewalk::detail
