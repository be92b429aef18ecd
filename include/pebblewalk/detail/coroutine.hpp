#pragma once

#include <coroutine>
#include <cstddef>

namespace pebblewalk::detail {

/// If a coroutine has no variable at its top level, g++ 12.2 puts the value of an
/// `if (co_await ...)` at the start of its frame. A handle made from the promise then finds the
/// right functions, but calls them with the wrong frame, and the program crashes.
#if defined(__GNUC__) && !defined(__clang__) && __GNUC__ <= 12
inline constexpr bool frames_may_be_shifted = true;
#else
inline constexpr bool frames_may_be_shifted = false;
#endif

/// A coroutine's handle, with the memory that was allocated for its frame.
class Coroutine {
 public:
  Coroutine() = default;
  Coroutine(std::coroutine_handle<> handle, void* frame) : handle_(handle), frame_(frame) {}

  [[gnu::always_inline]] void resume() const {
    if (is_shifted()) [[unlikely]] {
      call(0);
    } else {
      handle_.resume();
    }
  }

  [[gnu::always_inline]] void destroy() const {
    if (is_shifted()) [[unlikely]] {
      call(1);
    } else {
      handle_.destroy();
    }
  }

  /// Differs between any two coroutines whose code differs.
  [[nodiscard]] const void* function() const { return *static_cast<void**>(handle_.address()); }

 private:
  [[nodiscard]] bool is_shifted() const { return frame_ != handle_.address(); }
  /// A handle points to two functions: one resumes, and one destroys.
  void call(std::size_t function) const {
    static_cast<void (**)(void*)>(handle_.address())[function](frame_);
  }

  std::coroutine_handle<> handle_;
  void* frame_ = nullptr;
};

}  // namespace pebblewalk::detail
