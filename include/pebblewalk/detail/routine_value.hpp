#pragma once

#include <array>
#include <concepts>
#include <coroutine>
#include <cstddef>
#include <cstring>
#include <new>
#include <string_view>
#include <type_traits>
#include <utility>

#include "pebblewalk/detail/agent_context.hpp"
#include "pebblewalk/detail/likeness.hpp"

namespace pebblewalk {

/// How reports and the replay page describe a routine.
struct About {
  std::string_view name{};
  std::string_view phase{};
  /// One sentence on what the agent is trying to do.
  std::string_view purpose{};
};

namespace detail {

class AgentRunner;
class Promise;

inline constexpr std::size_t max_routine_bytes = 96;

template <typename T>
concept IsRoutine = requires {
  { T::about } -> std::convertible_to<About>;
};

/// An inherited operator== would overlook the members of T itself.
template <typename T>
concept HasOwnEquality = requires { static_cast<bool (T::*)(const T&) const>(&T::operator==); };

template <typename T>
std::coroutine_handle<Promise> launch(const void* routine, AgentContext& context);

/// The operations of one type of routine. Null `copy` and `destroy` mean plain bytes.
struct RoutineType {
  const About* about;
  std::coroutine_handle<Promise> (*launch)(const void*, AgentContext&);
  Likeness (*compare)(const void*, const void*);
  void (*copy)(void*, const void*);
  void (*destroy)(void*);
};

/// Where a part cannot be looked into, the routine's bytes or its `==` must agree as well.
template <typename T>
Likeness compare_routines(const void* one, const void* other) {
  const T& left = *static_cast<const T*>(one);
  const T& right = *static_cast<const T*>(other);
  const Likeness seen = likeness(left, right);
  if (seen != Likeness::unseen) return seen;
  if constexpr (std::is_empty_v<T> || std::has_unique_object_representations_v<T>) {
    return std::memcmp(one, other, sizeof(T)) == 0 ? seen : Likeness::different;
  } else {
    static_assert(HasOwnEquality<T>,
                  "add `bool operator==(const YourRoutine&) const = default;` to this routine");
    return left == right ? seen : Likeness::different;
  }
}

template <typename T>
void copy_routine(void* to, const void* from) {
  new (to) T(*static_cast<const T*>(from));
}

template <typename T>
void destroy_routine(void* routine) {
  static_cast<T*>(routine)->~T();
}

template <typename T>
inline constexpr RoutineType routine_type{
    &T::about, launch<T>, compare_routines<T>,
    std::is_trivially_copyable_v<T> ? nullptr : copy_routine<T>,
    std::is_trivially_copyable_v<T> ? nullptr : destroy_routine<T>};

}  // namespace detail

/// Holds any routine, or none.
class RoutineValue {
 public:
  RoutineValue() = default;
  template <detail::IsRoutine T>
  RoutineValue(T routine) {  // NOLINT(*-explicit-constructor): `.agent = Wake{}` should just work
    emplace(std::move(routine));
  }
  RoutineValue(const RoutineValue& other) { copy_from(other); }
  RoutineValue& operator=(const RoutineValue& other) {
    if (this != &other) {
      clear();
      copy_from(other);
    }
    return *this;
  }
  ~RoutineValue() { clear(); }

  explicit operator bool() const { return type_ != nullptr; }

  bool operator==(const RoutineValue& other) const {
    return compare(other) != detail::Likeness::different;
  }

 private:
  friend class detail::AgentRunner;
  friend class detail::Promise;

  [[nodiscard]] detail::Likeness compare(const RoutineValue& other) const {
    if (type_ != other.type_ || type_ == nullptr) return detail::same_if(type_ == other.type_);
    return type_->compare(bytes_.data(), other.bytes_.data());
  }

  template <typename T>
  void emplace(T routine) {
    static_assert(sizeof(T) <= detail::max_routine_bytes && alignof(T) <= alignof(std::max_align_t),
                  "a routine holds at most 96 bytes: keep bulky state in a std::vector");
    clear();
    new (bytes_.data()) T(std::move(routine));
    type_ = &detail::routine_type<T>;
  }

  void clear() {
    if (type_ != nullptr && type_->destroy != nullptr) type_->destroy(bytes_.data());
    type_ = nullptr;
  }

  void copy_from(const RoutineValue& other) {
    if (other.type_ != nullptr && other.type_->copy != nullptr) {
      other.type_->copy(bytes_.data(), other.bytes_.data());
    } else {
      bytes_ = other.bytes_;
    }
    type_ = other.type_;
  }

  alignas(std::max_align_t) std::array<std::byte, detail::max_routine_bytes> bytes_{};
  const detail::RoutineType* type_ = nullptr;
};

}  // namespace pebblewalk
