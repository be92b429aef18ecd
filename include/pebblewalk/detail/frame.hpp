#pragma once

#include <coroutine>
#include <cstdint>
#include <type_traits>
#include <utility>

#include "pebblewalk/detail/actions.hpp"
#include "pebblewalk/detail/coroutine.hpp"

namespace pebblewalk {

struct Routine;
template <typename T>
class Helper;

namespace detail {

class AgentRunner;
template <typename T>
class HelperPromise;

/// A routine or a helper that is under way: what it may await, and who waits for it.
///
/// A caller runs its helper as a function would, but only so many deep. Past that, and after any
/// pause, the runner resumes the innermost frame. So the machine's stack stays small, even where
/// the compiler makes no tail calls.
class Frame {
 public:
  template <bool runs_ahead>
  [[gnu::always_inline]] static Pause await_transform(Move<runs_ahead> move) noexcept {
    --move.context_->unawaited;
    if constexpr (!runs_ahead) move.context_->use_ports();
    return {move.context_->take(move.port_) && runs_ahead};
  }
  template <bool runs_ahead>
  [[gnu::always_inline]] static Pause await_transform(StepBack<runs_ahead> move) noexcept {
    --move.context_->unawaited;
    return {move.context_->step_back() && runs_ahead};
  }
  [[gnu::always_inline]] static std::suspend_always await_transform(Wait wait) noexcept {
    --wait.context_->unawaited;
    wait.context_->intend(wait.kind_, wait.rounds_);
    return {};
  }

  template <typename T>
  struct Call {
    HelperPromise<T>* helper;

    [[nodiscard, gnu::always_inline]] bool await_ready() const noexcept { return helper->enter(); }
    void await_suspend(std::coroutine_handle<> /*caller*/) const noexcept {}
    [[gnu::always_inline]] T await_resume() const { return helper->finish(); }
  };

  template <typename T>
  [[gnu::always_inline]] Call<T> await_transform(Helper<T>& helper) {
    HelperPromise<T>* const called = std::exchange(helper.promise_, nullptr);
    if (called == nullptr) refuse_agent("it awaited one call of a helper twice");
    if (called->context_ != nullptr) --context_->unawaited;
    called->context_ = context_;
    called->caller_ = this;
    called->depth_ = depth_ + 1;
    return {called};
  }
  template <typename T>
  [[gnu::always_inline]] Call<T> await_transform(Helper<T>&& helper) {
    return await_transform(helper);
  }

  template <typename T>
    requires(std::is_same_v<T, Routine> || requires { T::about; })
  static std::suspend_never await_transform(const T& /*routine*/) noexcept {
    static_assert(!std::is_class_v<T>,
                  "a routine cannot be awaited: hand over with `co_return Next{};`, or write a "
                  "function that returns Helper<>");
    return {};
  }

  static std::suspend_always initial_suspend() noexcept { return {}; }

 private:
  friend class AgentRunner;
  friend class Promise;
  friend struct RoutineAccess;
  friend struct RoutineCall;
  template <typename T>
  friend class HelperPromise;
  template <typename T>
  friend class pebblewalk::Helper;

  static constexpr int max_nesting = 16;

  /// Returns whether the helper has ended already.
  [[gnu::always_inline]] bool enter() noexcept {
    AgentContext& context = *context_;
    context.top = this;
    if (depth_ > context.max_depth) [[unlikely]] {
      context.fail("its recursion is millions of calls deep, and seems endless", name_);
      return false;
    }
    if (context.nesting == max_nesting) [[unlikely]] {
      context.top_changed = true;
      return false;
    }
    ++context.nesting;
    self_.resume();
    --context.nesting;
    if (context.top != caller_) return false;
    context.top_changed = false;
    return true;
  }

  /// A helper that is given the agent counts as an action, in case it is never awaited.
  template <typename Argument>
  void count_call(const Argument& argument) {
    if constexpr (std::is_base_of_v<Handle, Argument>) {
      if (context_ == nullptr) context_ = static_cast<const Handle&>(argument).context_->issue();
    }
  }

  Coroutine self_;
  AgentContext* context_ = nullptr;
  /// Both are null for a routine.
  Frame* caller_ = nullptr;
  const char* name_ = nullptr;
  std::uint32_t depth_ = 0;
};

}  // namespace detail
}  // namespace pebblewalk
