#pragma once

#include <coroutine>
#include <cstddef>
#include <functional>
#include <utility>

#include "pebblewalk/detail/frame.hpp"
#include "pebblewalk/detail/routine_value.hpp"
#include "pebblewalk/detail/shared_call.hpp"

namespace pebblewalk {
namespace detail {

struct Stop {};

/// Stands for the routine object, which the compiler passes to the promise's allocator.
struct AnyRoutine {
  template <typename T>
  AnyRoutine(const T& routine)  // NOLINT(*-explicit-constructor)
      : address(reinterpret_cast<const std::byte*>(&routine)) {}

  const std::byte* address;
};

}  // namespace detail

/// The return type of a routine's `run`.
struct [[nodiscard]] Routine {
  using promise_type = detail::Promise;  // NOLINT(*-identifier-naming): the language's name

  std::coroutine_handle<detail::Promise> handle;
};

/// The coroutine machinery behind `Routine`.
class detail::Promise : public Frame {
 public:
  static void* operator new(std::size_t size, const Handle& handle) {
    AgentContext& context = *handle.context_;
    if (context.frame_taken) refuse_call();
    const std::size_t cells = (size / sizeof(std::max_align_t)) + 1;
    if (context.frame.size() < cells) context.frame.resize(cells);
    context.frame_taken = true;
    return context.frame.data();
  }
  static void* operator new(std::size_t size, AnyRoutine routine, const Handle& handle) {
    // Any other object might be gone, or have changed, while the coroutine still runs.
    const AgentContext& context = *handle.context_;
    if (std::less()(routine.address, context.routine) ||
        !std::less()(routine.address, context.routine + context.routine_size)) {
      refuse_call();
    }
    return operator new(size, handle);
  }
  static void operator delete(void* /*frame*/) {}  // NOLINT(misc-new-delete-overloads)

  using Frame::await_transform;
  [[gnu::always_inline]] RoutineCall await_transform(Helper<>&& helper) {
    return {Frame::await_transform(helper).helper};
  }

  Routine get_return_object() { return {std::coroutine_handle<Promise>::from_promise(*this)}; }
  std::suspend_always final_suspend() noexcept {
    if (next_ != nullptr) [[unlikely]] {
      context_->fail("it reached its end without `co_return stop;` or `co_return Next{};`");
    }
    return {};
  }

  template <MeansRoutine T>
  void return_value(T next) {
    next_->emplace(std::move(next));
    next_ = nullptr;
  }
  void return_value(const RoutineValue& next) { *std::exchange(next_, nullptr) = next; }
  void return_value(Stop /*stop*/) { std::exchange(next_, nullptr)->clear(); }
  void unhandled_exception() {
    context_->fail();
    next_ = nullptr;
  }

 private:
  friend class AgentRunner;

  [[noreturn]] static void refuse_call() {
    refuse_agent(
        "a routine called another; hand over by co_return, or write a function that returns "
        "Helper<>");
  }

  /// Null once the routine has returned or thrown.
  RoutineValue* next_ = nullptr;
};

}  // namespace pebblewalk
