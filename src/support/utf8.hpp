#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace pebblewalk {

inline constexpr char32_t replacement_letter = 0xFFFD;

/// Half of a UTF-16 pair is none, nor is a code past the end of Unicode.
constexpr bool is_unicode_letter(char32_t code) {
  return code <= 0x10FFFF && (code < 0xD800 || code > 0xDFFF);
}

constexpr bool begins_pair(char32_t code) { return (code & ~0x3FFU) == 0xD800; }

/// The letter that two codes make, if they are a UTF-16 pair.
constexpr std::optional<char32_t> letter_of_pair(char32_t high, char32_t low) {
  if (!begins_pair(high) || (low & ~0x3FFU) != 0xDC00) return std::nullopt;
  return 0x10000 + ((high & 0x3FFU) << 10U | (low & 0x3FFU));
}

/// Removes one letter from the front of `text`. Removes nothing if no UTF-8 letter is there.
std::optional<char32_t> take_utf8(std::string_view& text);

/// A code that is no letter becomes `replacement_letter`.
void append_utf8(std::string& text, char32_t code);

}  // namespace pebblewalk
