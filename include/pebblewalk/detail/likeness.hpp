#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <cmath>
#include <cstdint>
#include <cstring>
#include <deque>
#include <iterator>
#include <list>
#include <map>
#include <optional>
#include <queue>
#include <set>
#include <stack>
#include <string>
#include <tuple>
#include <type_traits>
#include <utility>
#include <variant>
#include <vector>

#include "pebblewalk/detail/members.hpp"

// Compares two values part by part, without asking any `==` of the user's, which might skip one.
namespace pebblewalk::detail {

enum class Likeness : std::uint8_t {
  different,
  /// No difference was found, but some part could not be looked into.
  unseen,
  same,
};

constexpr Likeness same_if(bool equal) { return equal ? Likeness::same : Likeness::different; }

/// A class of the library's whose `==` is known to compare all that it holds.
template <typename T>
concept HasExactEquality = std::is_same_v<typename T::PebblewalkExactEquality, T>;

/// One that compares itself, by `likeness_to`.
template <typename T>
concept HasOwnLikeness = std::is_same_v<typename T::PebblewalkLikeness, T>;

/// A class that derives from one of these templates does not count, since it may hold more.
template <typename T, template <typename...> typename Template>
inline constexpr bool is_made_from = false;
template <template <typename...> typename Template, typename... Arguments>
inline constexpr bool is_made_from<Template<Arguments...>, Template> = true;

template <typename T, template <typename...> typename... Templates>
concept IsOneOf = (is_made_from<T, Templates> || ...);

template <typename T>
concept IsSequence =
    std::is_array_v<T> || IsOneOf<T, std::vector, std::basic_string, std::deque, std::list> ||
    std::is_same_v<T, std::array<typename T::value_type, std::tuple_size<T>::value>> ||
    (IsOneOf<T, std::set, std::multiset, std::map, std::multimap> &&
     std::is_empty_v<typename T::key_compare>);

/// Its bytes are its value. A constant expression cannot cast the bytes of a pointer or a union.
template <typename T>
concept IsPlainBytes = std::has_unique_object_representations_v<T> && requires {
  typename std::bool_constant<(std::bit_cast<T>(std::array<unsigned char, sizeof(T)>{}), true)>;
};

// NOLINTBEGIN(misc-no-recursion): a user's type may hold its own kind, as a tree does.
template <typename T>
Likeness likeness(const T& left, const T& right);

/// For members, whose types tell whether they are const. A `mutable` one may have changed since its
/// routine read it, and a reference in a tuple is a pointer.
template <typename Declared, typename T>
Likeness likeness_of_member(const T& left, const T& right) {
  if constexpr (std::is_const_v<Declared>) {
    return likeness(left, right);
  } else {
    return Likeness::unseen;
  }
}

template <typename T>
Likeness likeness_of_structs(const T& left, const T& right) {
  return with_members(left, [&]<typename... Members>(const auto&... ours) {
    return with_members(right, [&]<typename...>(const auto&... theirs) {
      return std::min({likeness_of_member<Members>(ours, theirs)...});
    });
  });
}

template <typename T, std::size_t... index>
Likeness likeness_of_tuples(const T& left, const T& right, std::index_sequence<index...> /*all*/) {
  return std::min({Likeness::same, likeness_of_member<std::tuple_element_t<index, const T>>(
                                       std::get<index>(left), std::get<index>(right))...});
}

template <typename T, std::size_t... index>
Likeness likeness_of_variants(const T& left, const T& right,
                              std::index_sequence<index...> /*all*/) {
  if (left.index() != right.index()) return Likeness::different;
  return std::min({(left.index() == index ? likeness(std::get<index>(left), std::get<index>(right))
                                          : Likeness::same)...});
}

template <typename T>
Likeness likeness_of_sequences(const T& left, const T& right) {
  Likeness least = same_if(std::size(left) == std::size(right));
  auto theirs = std::begin(right);
  for (auto ours = std::begin(left); least != Likeness::different && ours != std::end(left);) {
    least = std::min(least, likeness<std::iter_value_t<decltype(ours)>>(*ours++, *theirs++));
  }
  return least;
}

/// The container inside a stack or a queue.
template <typename T>
const auto& contents_of(const T& adaptor) {
  struct Opened : T {
    static auto member() { return &Opened::c; }
  };
  return adaptor.*Opened::member();
}

template <typename T>
Likeness likeness(const T& left, const T& right) {
  if constexpr (std::is_empty_v<T>) {
    return Likeness::same;
  } else if constexpr (std::is_floating_point_v<T>) {
    return same_if(left == right && std::signbit(left) == std::signbit(right));
  } else if constexpr (std::is_pointer_v<T>) {
    return std::is_function_v<std::remove_pointer_t<T>> ? same_if(left == right) : Likeness::unseen;
  } else if constexpr (std::is_enum_v<T>) {
    using Number = std::underlying_type_t<T>;
    return same_if(static_cast<Number>(left) == static_cast<Number>(right));
  } else if constexpr (std::is_scalar_v<T> || HasExactEquality<T>) {
    return same_if(left == right);
  } else if constexpr (HasOwnLikeness<T>) {
    return left.likeness_to(right);
  } else if constexpr (IsSequence<T>) {
    return likeness_of_sequences(left, right);
  } else if constexpr (IsOneOf<T, std::stack, std::queue>) {
    return likeness(contents_of(left), contents_of(right));
  } else if constexpr (IsOneOf<T, std::optional>) {
    return left && right ? likeness(*left, *right) : same_if(!left && !right);
  } else if constexpr (IsOneOf<T, std::pair, std::tuple>) {
    return likeness_of_tuples(left, right, std::make_index_sequence<std::tuple_size_v<T>>());
  } else if constexpr (IsOneOf<T, std::variant>) {
    return likeness_of_variants(left, right, std::make_index_sequence<std::variant_size_v<T>>());
  } else if constexpr (IsPlainStruct<T>) {
    return likeness_of_structs(left, right);
  } else if constexpr (IsPlainBytes<T>) {
    // NOLINTNEXTLINE(bugprone-suspicious-memory-comparison): such a type has no padding.
    return same_if(std::memcmp(&left, &right, sizeof(T)) == 0);
  } else {
    return Likeness::unseen;
  }
}
// NOLINTEND(misc-no-recursion)

}  // namespace pebblewalk::detail
