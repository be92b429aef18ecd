#pragma once

#include <array>
#include <coroutine>
#include <cstddef>
#include <cstdint>
#include <exception>
#include <memory>
#include <optional>
#include <type_traits>
#include <utility>

#include "pebblewalk/detail/frame.hpp"
#include "pebblewalk/detail/frame_pool.hpp"

namespace pebblewalk {

/// The return type of a function that acts for its caller. `co_await` runs it, and gives its value.
template <typename T = void>
class [[nodiscard("a helper does nothing without co_await")]] Helper {
 public:
  static_assert(!std::is_reference_v<T>, "a helper returns a value, not a reference");
  using promise_type = detail::HelperPromise<T>;  // NOLINT(*-identifier-naming): the language's

  Helper(Helper&& other) noexcept : promise_(std::exchange(other.promise_, nullptr)) {}
  Helper& operator=(Helper&&) = delete;
  ~Helper() {
    if (promise_ != nullptr) promise_->self_.destroy();
  }

 private:
  friend class detail::Frame;
  friend promise_type;

  explicit Helper(promise_type& promise) : promise_(&promise) {}

  /// Null once it is awaited. The frame then belongs to the runner, which ends even a deep chain
  /// of them without recursion.
  promise_type* promise_;
};

namespace detail {

/// A promise may have only one of the two ways to return.
template <typename T>
struct HelperResult {
  std::optional<T> value;

  void return_value(T result) { value.emplace(std::move(result)); }
};

/// In a shifted frame, the padding before an aligned promise would mislead its handle.
template <typename T>
  requires(!std::is_void_v<T> && alignof(T) > alignof(void*))
struct HelperResult<T> {
  std::unique_ptr<T> value;

  // NOLINTNEXTLINE(performance-unnecessary-value-param): some types can only be moved.
  void return_value(T result) { value = std::make_unique<T>(std::move(result)); }
};

/// The values that a helper was called with, a word for each. See shared_call.hpp.
using PlainArguments = std::array<std::uint64_t, 4>;

template <>
struct HelperResult<void> {
  const PlainArguments* plain_arguments = nullptr;

  static void return_void() noexcept {}
};

template <typename T>
class HelperPromise : public Frame, public HelperResult<T> {
 public:
  template <typename... Arguments>
  explicit HelperPromise(const Arguments&... arguments) {
    (count_call(arguments), ...);
  }

  // NOLINTNEXTLINE(misc-new-delete-overloads): the sized one below is its pair.
  [[gnu::always_inline]] static void* operator new(std::size_t size) {
    void* const frame = FramePool::take(size);
    if constexpr (frames_may_be_shifted) newest_frame() = frame;
    return frame;
  }
  [[gnu::always_inline]] static void operator delete(void* frame, std::size_t size) {
    FramePool::give(frame, size);
  }

  /// The compiler calls this from the helper itself, whose name the default therefore is.
  Helper<T> get_return_object(const char* name = __builtin_FUNCTION()) {
    const auto handle = std::coroutine_handle<HelperPromise>::from_promise(*this);
    self_ = {handle, frames_may_be_shifted ? newest_frame() : handle.address()};
    name_ = name;
    return Helper<T>(*this);
  }

  std::suspend_always final_suspend() noexcept {
    if constexpr (!std::is_void_v<T>) {
      if (!this->value && !threw_) [[unlikely]] {
        context_->fail("it reached its end without `co_return` and a value", name_);
        return {};
      }
    }
    context_->top = caller_;
    context_->top_changed = true;
    return {};
  }

  void unhandled_exception() {
    context_->keep_error(name_);
    threw_ = true;
  }

  /// Gives the result, and ends the frame.
  [[gnu::always_inline]] T finish() {
    const Helper<T> owner(*this);
    if (threw_) [[unlikely]] {
      std::rethrow_exception(context_->error);
    }
    // NOLINTNEXTLINE(bugprone-unchecked-optional-access): without one, the caller never goes on.
    if constexpr (!std::is_void_v<T>) return std::move(*this->value);
  }

 private:
  friend struct RoutineCall;

  [[gnu::always_inline]] static void*& newest_frame() {
    static thread_local constinit void* frame = nullptr;
    return frame;
  }

  bool threw_ = false;
};

}  // namespace detail
}  // namespace pebblewalk
