#pragma once

#include <iterator>
#include <ostream>
#include <sstream>
#include <string>
#include <type_traits>

#include "pebblewalk/basics.hpp"

namespace pebblewalk::detail {

template <typename T>
void write_part(std::ostream& out, const T& part) {  // NOLINT(misc-no-recursion): lists of lists
  if constexpr (std::is_invocable_v<const T&>) {
    write_part(out, part());
  } else if constexpr (std::is_same_v<T, Pebble>) {
    out << name_of(part);
  } else if constexpr (std::is_same_v<T, signed char> || std::is_same_v<T, unsigned char>) {
    out << int{part};
  } else if constexpr (std::is_convertible_v<T, std::string> ||
                       (!std::is_array_v<T> && requires { out << part; })) {
    out << part;
  } else if constexpr (std::is_enum_v<T>) {
    out << static_cast<long long>(part);
  } else if constexpr (requires { std::begin(part); }) {
    const char* separator = "";
    out << '[';
    for (const auto& element : part) {
      out << separator;
      write_part(out, element);
      separator = ", ";
    }
    out << ']';
  } else if constexpr (requires { part.value_or(*part); }) {
    if (part) write_part(out, *part);
    if (!part) out << "nothing";
  } else if constexpr (requires {
                         part.first;
                         part.second;
                       }) {
    write_part(out << '(', part.first);
    write_part(out << ", ", part.second);
    out << ')';
  } else {
    static_assert(std::is_void_v<T>,
                  "a part of this note needs an operator<<; or note its members");
  }
}

template <typename... Parts>
[[gnu::cold, gnu::noinline]] void add_note(std::string& note, const Parts&... parts) {
  std::ostringstream out;
  out << std::boolalpha << (note.empty() ? "" : "; ");
  (write_part(out, parts), ...);
  note += out.str();
}

}  // namespace pebblewalk::detail
