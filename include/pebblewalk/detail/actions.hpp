#pragma once

#include <coroutine>
#include <limits>

#include "pebblewalk/detail/agent_context.hpp"

namespace pebblewalk {

class Agent;
class Walker;

namespace detail {

class Promise;
class View;

/// Keeps the context out of reach of the agent code that holds it.
class Handle {
  friend class Frame;
  friend class Promise;
  friend struct RoutineAccess;
  friend class View;
  friend class pebblewalk::Agent;
  friend class pebblewalk::Walker;

  explicit Handle(AgentContext& context) : context_(&context) {}

  AgentContext* context_;
};

/// Stands for any finite wait that is longer. No run goes on for so long, so none can tell.
inline constexpr Round longest_wait = for_ever - 1;

template <typename Number>
concept MayExceedRound = std::numeric_limits<Number>::is_specialized &&
                         (!std::numeric_limits<Number>::is_integer ||
                          std::numeric_limits<Number>::digits > std::numeric_limits<Round>::digits);

template <MayExceedRound Number>
constexpr Round rounds_of(const Number& number) {
  if (number < static_cast<Number>(for_ever)) return static_cast<Round>(number);
  using Limits = std::numeric_limits<Number>;
  // An unsigned copy of `for_ever` still means that.
  const Number endless = Limits::has_infinity ? Limits::infinity() : static_cast<Number>(for_ever);
  return number == endless ? for_ever : longest_wait;
}

// An action does nothing until it is awaited, so no move escapes the clock.

template <bool runs_ahead>
class [[nodiscard("an action does nothing without co_await")]] Move {
  friend class Frame;
  friend class pebblewalk::Agent;
  friend class pebblewalk::Walker;

  Move(AgentContext* context, Port port) : context_(context->issue()), port_(port) {}

  AgentContext* context_;
  Port port_;
};

template <bool runs_ahead>
class [[nodiscard("an action does nothing without co_await")]] StepBack {
  friend class Frame;
  friend class pebblewalk::Agent;
  friend class pebblewalk::Walker;

  explicit StepBack(AgentContext* context) : context_(context->issue()) {}

  AgentContext* context_;
};

class [[nodiscard("an action does nothing without co_await")]] Wait {
  friend class Frame;
  friend class pebblewalk::Agent;

  Wait(AgentContext* context, Round rounds, Activity kind)
      : context_(context->issue()), rounds_(rounds), kind_(kind) {}

  AgentContext* context_;
  Round rounds_;
  Activity kind_;
};

struct Pause {
  bool skipped;

  [[nodiscard]] bool await_ready() const noexcept { return skipped; }
  void await_suspend(std::coroutine_handle<> /*routine*/) const noexcept {}
  void await_resume() const noexcept {}
};

}  // namespace detail
}  // namespace pebblewalk
