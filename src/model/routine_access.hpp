#pragma once

#include <cstdint>

#include "pebblewalk/agent.hpp"

namespace pebblewalk::detail {

/// For one C++ routine that stands for all those of another language. It has to say at run time
/// what the compiler says of the others: their names, their helpers and what they left unawaited.
struct RoutineAccess {
  /// `type` is `routine_type<T>` but for its description, and must live for ever.
  template <typename T>
  static RoutineValue value(T routine, const RoutineType& type) {
    RoutineValue made(std::move(routine));
    made.type_ = &type;
    return made;
  }

  static const RoutineType& type_of(const RoutineValue& routine) { return *routine.type_; }

  /// The running routine is now `depth` helpers deep, and the innermost has this name.
  static void enter_helper(const Handle& agent, const char* name, std::uint32_t depth) {
    agent.context_->top->name_ = name;
    agent.context_->top->depth_ = depth;
  }

  /// For an action or a helper that is gone, and never happened. See `AgentContext::unawaited`.
  static void count_lost(const Handle& agent) { ++agent.context_->unawaited; }
  /// Throws if there have been so many that the routine seems never to give up control.
  static void limit_lost(const Handle& agent) { --agent.context_->issue()->unawaited; }
};

}  // namespace pebblewalk::detail
