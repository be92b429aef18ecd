#pragma once

#include <algorithm>
#include <array>
#include <coroutine>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <span>
#include <type_traits>

#include "pebblewalk/detail/helper.hpp"

// Two agents that call the same helper on the same node, with a `Walker` and equal plain values,
// make the same moves in it, unless it asks for the port by which they came. So where both walks
// begin with such a call, the second agent copies the moves of the first.
namespace pebblewalk::detail {

template <typename... Values>
concept ArePlainArguments = sizeof...(Values) <= std::tuple_size_v<PlainArguments> &&
                            (((std::is_integral_v<Values> || std::is_enum_v<Values>) &&
                              sizeof(Values) <= sizeof(std::uint64_t)) &&
                             ...);

/// The promise of a helper that takes a `Walker` and plain values.
class PlainHelperPromise : public HelperPromise<void> {
 public:
  template <typename Mover, typename... Values>
  explicit PlainHelperPromise(const Mover& agent, const Values&... values)
      : HelperPromise(agent), arguments_{word_of(values)...} {
    plain_arguments = &arguments_;
  }

 private:
  template <typename Value>
  static std::uint64_t word_of(const Value& value) {
    std::uint64_t word = 0;
    std::memcpy(&word, &value, sizeof value);
    return word;
  }

  PlainArguments arguments_;
};

/// The call with which a walk began, and what it did.
class SharedCall {
 public:
  /// Returns whether this call was made before, and has now been copied into `context`.
  bool begin(const void* helper, const PlainArguments& arguments, AgentContext& context) {
    if (moves_.empty() || helper != helper_ || context.here.to != origin_ ||
        !is_called_with(arguments)) {
      helper_ = helper;
      origin_ = context.here.to;
      arguments_ = arguments;
      moves_ = {};
      return false;
    }
    std::ranges::copy(moves_, context.move_nodes.begin());
    context.move_count = moves_.size();
    context.enter(behind_);
    context.range_behind = context.range;
    context.behind = behind_;
    context.enter(here_);
    return true;
  }

  /// The call has returned. Its moves must stay in `context` while they may be copied.
  void end(const AgentContext& context) {
    if (!context.unread_origin) return;
    moves_ = {context.move_nodes.data(), context.move_count};
    here_ = context.here;
    behind_ = context.behind;
  }

 private:
  // The words were just stored one by one, so a wider load of them would stall.
  [[nodiscard]] bool is_called_with(const PlainArguments& arguments) const {
    return arguments[0] == arguments_[0] && arguments[1] == arguments_[1] &&
           arguments[2] == arguments_[2] && arguments[3] == arguments_[3];
  }

  const void* helper_ = nullptr;
  Node origin_ = 0;
  PlainArguments arguments_{};
  std::span<const Node> moves_;
  Arc here_{};
  Arc behind_{};
};

/// Awaits a helper from a routine.
struct RoutineCall {
  HelperPromise<void>* helper;
  bool is_shared = false;

  [[nodiscard, gnu::always_inline]] bool await_ready() noexcept {
    AgentContext& context = *helper->context_;
    if (context.unread_origin && context.move_count == 0 && helper->plain_arguments != nullptr) {
      if (context.shared->begin(helper->self_.function(), *helper->plain_arguments, context))
        return true;
      is_shared = true;
    }
    return helper->enter();
  }
  void await_suspend(std::coroutine_handle<> /*caller*/) const noexcept {}
  [[gnu::always_inline]] void await_resume() const {
    const AgentContext& context = *helper->context_;
    helper->finish();
    if (is_shared) context.shared->end(context);
  }
};

}  // namespace pebblewalk::detail

template <typename... Values>
  requires pebblewalk::detail::ArePlainArguments<Values...>
struct std::coroutine_traits<pebblewalk::Helper<>, pebblewalk::Walker, Values...> {
  // NOLINTNEXTLINE(*-identifier-naming): the language's name
  using promise_type = pebblewalk::detail::PlainHelperPromise;
};
