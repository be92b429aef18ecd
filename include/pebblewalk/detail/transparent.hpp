#pragma once

#include <iterator>
#include <type_traits>
#include <utility>

#include "pebblewalk/detail/likeness.hpp"

// Tells at compile time whether `likeness` looks into all of a type, which then needs no `==`.
// Soundness does not rest on this: a part that was not seen still makes the likeness `unseen`.
namespace pebblewalk::detail {

template <typename... Types>
struct TypeList {};

struct ListTypes {
  template <typename... Members>
  TypeList<Members...> operator()(const auto&... /*members*/) const {
    return {};
  }
};

/// `Outer` are the types that hold this one. A tree holds its own kind.
template <typename T, typename... Outer>
constexpr bool is_transparent();

template <typename... Outer, template <typename...> typename List, typename... Parts>
constexpr bool parts_are_transparent(const List<Parts...>* /*list*/) {
  return ((!std::is_reference_v<Parts> && is_transparent<std::remove_cvref_t<Parts>, Outer...>()) &&
          ...);
}

template <typename... Outer, typename... Members>
constexpr bool members_are_transparent(TypeList<Members...> /*members*/) {
  return ((std::is_const_v<Members> && is_transparent<std::remove_cv_t<Members>, Outer...>()) &&
          ...);
}

template <typename T, typename... Outer>
constexpr bool is_transparent() {
  if constexpr (std::is_pointer_v<T>) {
    return std::is_function_v<std::remove_pointer_t<T>>;
  } else if constexpr (std::is_empty_v<T> || std::is_scalar_v<T> || HasExactEquality<T> ||
                       HasOwnLikeness<T> || (std::is_same_v<T, Outer> || ...)) {
    return true;
  } else if constexpr (IsSequence<T>) {
    return is_transparent<std::iter_value_t<decltype(std::begin(std::declval<T&>()))>, Outer...>();
  } else if constexpr (IsOneOf<T, std::stack, std::queue>) {
    return is_transparent<typename T::container_type, Outer...>();
  } else if constexpr (IsOneOf<T, std::optional, std::pair, std::tuple, std::variant>) {
    return parts_are_transparent<Outer...>(static_cast<const T*>(nullptr));
  } else if constexpr (IsPlainStruct<T>) {
    using Members = decltype(with_members(std::declval<const T&>(), ListTypes()));
    return members_are_transparent<T, Outer...>(Members());
  } else {
    return IsPlainBytes<T>;
  }
}

}  // namespace pebblewalk::detail
