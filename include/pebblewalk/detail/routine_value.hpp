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
#include "pebblewalk/detail/compiler_probe.hpp"
#include "pebblewalk/detail/transparent.hpp"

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
struct RoutineAccess;

/// A larger routine is kept on the heap.
inline constexpr std::size_t inline_routine_bytes = 96;

template <typename T>
concept IsBoxed = sizeof(T) > inline_routine_bytes || alignof(T) > alignof(std::max_align_t);

/// Either half of a routine will do, so that the lack of the other gets a plain message.
template <typename T>
concept MeansRoutine = requires { T::about; } || requires { &T::run; };

template <typename T>
concept HasAbout = requires {
  { &T::about } -> std::convertible_to<const About*>;
};

/// An inherited operator== would overlook the members of T itself.
template <typename T>
concept HasOwnEquality = requires { static_cast<bool (T::*)(const T&) const>(&T::operator==); };

template <typename T>
const T& routine_in(const void* bytes) {
  if constexpr (IsBoxed<T>) {
    return **static_cast<const T* const*>(bytes);
  } else {
    return *static_cast<const T*>(bytes);
  }
}

template <typename T>
std::coroutine_handle<Promise> launch(const void* routine, AgentContext& context);

/// The operations of one type of routine. Null `copy` and `destroy` mean plain bytes.
struct RoutineType {
  const About* about;
  std::coroutine_handle<Promise> (*launch)(const void*, AgentContext&);
  Likeness (*compare)(const void*, const void*);
  void (*copy)(void*, const void*);
  void (*destroy)(void*);
  /// Null if the user's code is in another language.
  CompilerFaults (*probe_compiler)();
};

/// Where a part cannot be looked into, the routine's bytes or its `==` must agree as well.
template <typename T>
Likeness compare_routines(const void* one, const void* other) {
  const T& left = routine_in<T>(one);
  const T& right = routine_in<T>(other);
  const Likeness seen = likeness(left, right);
  if (seen != Likeness::unseen) return seen;
  if constexpr (is_transparent<T>()) {
    return seen;
  } else if constexpr (std::has_unique_object_representations_v<T>) {
    return std::memcmp(&left, &right, sizeof(T)) == 0 ? seen : Likeness::different;
  } else if constexpr (HasOwnEquality<T>) {
    return left == right ? seen : Likeness::different;
  } else {
    static_assert(HasOwnEquality<T>,
                  "pebblewalk cannot look into this routine, so it and each of its members need "
                  "`bool operator==(const TheirType&) const = default;`");
    return Likeness::different;
  }
}

template <typename T, typename From>
void place_routine(void* bytes, From&& routine) {
  if constexpr (IsBoxed<T>) {
    new (bytes) const T*(new T(std::forward<From>(routine)));
  } else {
    new (bytes) T(std::forward<From>(routine));
  }
}

template <typename T>
void copy_routine(void* to, const void* from) {
  place_routine<T>(to, routine_in<T>(from));
}

template <typename T>
void destroy_routine(void* bytes) {
  if constexpr (IsBoxed<T>) {
    delete &routine_in<T>(bytes);
  } else {
    routine_in<T>(bytes).~T();
  }
}

template <typename T>
inline constexpr bool is_plain_routine = std::is_trivially_copyable_v<T> && !IsBoxed<T>;

template <typename T>
inline constexpr RoutineType routine_type{&T::about,
                                          launch<T>,
                                          compare_routines<T>,
                                          is_plain_routine<T> ? nullptr : copy_routine<T>,
                                          is_plain_routine<T> ? nullptr : destroy_routine<T>,
                                          CompilerProbe::run};

}  // namespace detail

/// Holds any routine, or none. As a member of a routine, it can say what is to follow.
class RoutineValue {
 public:
  using PebblewalkLikeness = RoutineValue;

  RoutineValue() = default;
  template <detail::MeansRoutine T>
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
    return likeness_to(other) != detail::Likeness::different;
  }

 private:
  friend class detail::AgentRunner;
  friend class detail::Promise;
  friend struct detail::RoutineAccess;
  template <typename T>
  friend detail::Likeness detail::likeness(const T& left, const T& right);

  [[nodiscard]] detail::Likeness likeness_to(const RoutineValue& other) const {
    if (type_ != other.type_ || type_ == nullptr) return detail::same_if(type_ == other.type_);
    return type_->compare(bytes_.data(), other.bytes_.data());
  }

  template <typename T>
  void emplace(T routine) {
    static_assert(detail::HasAbout<T>,
                  "this routine needs a member `static constexpr About about{\"ItsName\"};`");
    if constexpr (detail::HasAbout<T>) {
      clear();
      detail::place_routine<T>(bytes_.data(), std::move(routine));
      type_ = &detail::routine_type<T>;
    }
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

  alignas(std::max_align_t) std::array<std::byte, detail::inline_routine_bytes> bytes_{};
  const detail::RoutineType* type_ = nullptr;
};

}  // namespace pebblewalk
