#pragma once

#include <algorithm>
#include <cstddef>
#include <string_view>
#include <tuple>
#include <type_traits>

// The members of a plain struct, by structured binding. A binding that does not fit is a compile
// error in the user's program, so a type is taken apart only when nothing about it is in doubt.
namespace pebblewalk::detail {

template <typename T>
constexpr bool is_nameless() {
  const std::string_view signature = __PRETTY_FUNCTION__;
  return signature.find("unnamed struct") != std::string_view::npos ||
         signature.find("anonymous struct") != std::string_view::npos;
}

// Initialisers that are never evaluated, and only show what an element would accept.
struct AnyValue {
  template <typename U>
  operator U() const;  // NOLINT(*-explicit-constructor)
};

struct AnyReference {
  template <typename U>
  operator U&() const;  // NOLINT(*-explicit-constructor)
};

/// Fits what may prevent a binding: a base class of T, a union, or a struct without a name.
template <typename T>
struct AnyObstacle {
  template <typename U>
    requires(std::is_union_v<U> || is_nameless<U>() ||
             (std::is_base_of_v<U, T> && !std::is_same_v<U, T>))
  operator U() const;  // NOLINT(*-explicit-constructor)
};

inline constexpr std::size_t max_members = 10;

/// T can be initialised from `count` pairs of empty braces and then `Next`. Each pair goes to one
/// member, even if that is an array.
template <typename T, std::size_t count, typename... Next>
concept Takes =
    (count == 0 && requires { T{Next{}...}; }) || (count == 1 && requires { T{{}, Next{}...}; }) ||
    (count == 2 && requires { T{{}, {}, Next{}...}; }) ||
    (count == 3 && requires { T{{}, {}, {}, Next{}...}; }) ||
    (count == 4 && requires { T{{}, {}, {}, {}, Next{}...}; }) ||
    (count == 5 && requires { T{{}, {}, {}, {}, {}, Next{}...}; }) ||
    (count == 6 && requires { T{{}, {}, {}, {}, {}, {}, Next{}...}; }) ||
    (count == 7 && requires { T{{}, {}, {}, {}, {}, {}, {}, Next{}...}; }) ||
    (count == 8 && requires { T{{}, {}, {}, {}, {}, {}, {}, {}, Next{}...}; }) ||
    (count == 9 && requires { T{{}, {}, {}, {}, {}, {}, {}, {}, {}, Next{}...}; }) ||
    (count == 10 && requires { T{{}, {}, {}, {}, {}, {}, {}, {}, {}, {}, Next{}...}; }) ||
    (count == 11 && requires { T{{}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}, Next{}...}; });

/// Elements without a default, in an array, take one initialiser each and accept no fewer.
template <typename T, std::size_t count, typename... Values>
constexpr bool takes_values() {
  constexpr std::size_t max_elements = 64;
  if constexpr (Takes<T, count, AnyValue, Values...>) {
    return true;
  } else if constexpr (sizeof...(Values) + 1 < std::min(max_elements, sizeof(T))) {
    return takes_values<T, count, AnyValue, Values...>();
  } else {
    return false;
  }
}

/// How many members the aggregate T has, or 0 if that is not sure.
template <typename T, std::size_t count = 0>
constexpr std::size_t count_members() {
  if constexpr (count > max_members || Takes<T, count, AnyObstacle<T>>) {
    return 0;
  } else if constexpr (Takes<T, count + 1>) {
    return count_members<T, count + 1>();
  } else {
    const bool has_more = takes_values<T, count>() || Takes<T, count, AnyReference>;
    return Takes<T, count> && !has_more ? count : 0;
  }
}

/// Assignment rules out a reference among the members, which a binding would pass off as a value.
template <typename T>
concept IsPlainStruct =
    std::is_class_v<T> && std::is_aggregate_v<T> && std::is_copy_assignable_v<T> &&
    !requires { std::tuple_size<T>::value; } && count_members<T>() > 0;

/// Returns `use<Types...>(members...)`. A member's type is const, unless it is `mutable`.
template <IsPlainStruct T, typename Use>
auto with_members(const T& value, const Use& use) {  // NOLINT(misc-no-recursion): as in likeness.
  constexpr std::size_t count = count_members<T>();
  if constexpr (count == 1) {
    auto& [a] = value;
    return use.template operator()<decltype(a)>(a);
  } else if constexpr (count == 2) {
    auto& [a, b] = value;
    return use.template operator()<decltype(a), decltype(b)>(a, b);
  } else if constexpr (count == 3) {
    auto& [a, b, c] = value;
    return use.template operator()<decltype(a), decltype(b), decltype(c)>(a, b, c);
  } else if constexpr (count == 4) {
    auto& [a, b, c, d] = value;
    return use.template operator()<decltype(a), decltype(b), decltype(c), decltype(d)>(a, b, c, d);
  } else if constexpr (count == 5) {
    auto& [a, b, c, d, e] = value;
    return use.template operator()<decltype(a), decltype(b), decltype(c), decltype(d), decltype(e)>(
        a, b, c, d, e);
  } else if constexpr (count == 6) {
    auto& [a, b, c, d, e, f] = value;
    return use.template operator()<decltype(a), decltype(b), decltype(c), decltype(d), decltype(e),
                                   decltype(f)>(a, b, c, d, e, f);
  } else if constexpr (count == 7) {
    auto& [a, b, c, d, e, f, g] = value;
    return use.template operator()<decltype(a), decltype(b), decltype(c), decltype(d), decltype(e),
                                   decltype(f), decltype(g)>(a, b, c, d, e, f, g);
  } else if constexpr (count == 8) {
    auto& [a, b, c, d, e, f, g, h] = value;
    return use.template operator()<decltype(a), decltype(b), decltype(c), decltype(d), decltype(e),
                                   decltype(f), decltype(g), decltype(h)>(a, b, c, d, e, f, g, h);
  } else if constexpr (count == 9) {
    auto& [a, b, c, d, e, f, g, h, i] = value;
    return use.template operator()<decltype(a), decltype(b), decltype(c), decltype(d), decltype(e),
                                   decltype(f), decltype(g), decltype(h), decltype(i)>(
        a, b, c, d, e, f, g, h, i);
  } else {
    auto& [a, b, c, d, e, f, g, h, i, j] = value;
    return use.template operator()<decltype(a), decltype(b), decltype(c), decltype(d), decltype(e),
                                   decltype(f), decltype(g), decltype(h), decltype(i), decltype(j)>(
        a, b, c, d, e, f, g, h, i, j);
  }
}

}  // namespace pebblewalk::detail
