#pragma once

#include <initializer_list>
#include <string>
#include <string_view>

namespace pebblewalk {

constexpr bool is_blank(char letter) { return letter == ' ' || (letter >= '\t' && letter <= '\r'); }
constexpr bool is_digit(char letter) { return letter >= '0' && letter <= '9'; }
constexpr bool is_letter(char letter) {
  return (letter >= 'a' && letter <= 'z') || (letter >= 'A' && letter <= 'Z');
}
constexpr bool contains(std::string_view text, std::string_view part) {
  return text.find(part) != std::string_view::npos;
}

/// Without the blanks at its ends, no-break and zero-width spaces among them.
std::string_view trimmed(std::string_view text);
std::string lowered(std::string_view text);
/// Whether `text` is `expected`, which is in lower case, in any letter case.
bool is_keyword(std::string_view text, std::string_view expected);
bool is_any_of(std::string_view text, std::initializer_list<std::string_view> keywords);

/// Takes `prefix` off `text` if it is there, and says whether it was.
constexpr bool take_prefix(std::string_view& text, std::string_view prefix) {
  const bool found = text.starts_with(prefix);
  if (found) text.remove_prefix(prefix.size());
  return found;
}
/// Takes the first blank-separated word off `text`; "" if there is none.
std::string_view take_word(std::string_view& text);

/// A file's words for a message: in quotes, shortened, and without control characters.
std::string cited(std::string_view text);

}  // namespace pebblewalk
