#include "io/text/references.hpp"

#include <charconv>
#include <cstdint>
#include <string_view>

#include "support/words.hpp"

namespace pebblewalk::io {
namespace {

// Takes a reference off the front. If there is none, or its number is too large, the code is 0.
std::uint32_t take_code(std::string_view& text) {
  if (!text.starts_with("&#")) return 0;
  const bool is_hex = text.starts_with("&#x");
  const std::string_view digits = text.substr(is_hex ? 3 : 2);
  std::uint32_t code = 0;
  const char* const end = std::from_chars(digits.begin(), digits.end(), code, is_hex ? 16 : 10).ptr;
  if (end == digits.end() || *end != ';') return 0;
  text = {end + 1, text.end()};
  return code;
}

bool is_half(std::uint32_t code, std::uint32_t first) {
  return code >= first && code < first + 0x400;
}

}  // namespace

std::string with_sound_references(std::string xml) {
  if (!contains(xml, "&#")) return xml;
  std::string sound;
  std::string_view rest = xml;
  for (std::size_t at = 0; (at = rest.find("&#")) != std::string_view::npos;) {
    sound += rest.substr(0, at);
    rest.remove_prefix(at);
    std::string_view after = rest;
    const std::uint32_t code = take_code(after);
    const std::uint32_t low = is_half(code, 0xD800) ? take_code(after) : 0;
    if (is_half(low, 0xDC00)) {
      sound += "&#" + std::to_string(0x10000 + ((code - 0xD800) << 10U) + (low - 0xDC00)) + ";";
      rest = after;
    } else {
      const bool is_letter = code > 0 && code <= 0x10FFFF && (code < 0xD800 || code > 0xDFFF);
      sound += is_letter ? "&" : "&amp;";
      rest.remove_prefix(1);
    }
  }
  return sound.append(rest);
}

}  // namespace pebblewalk::io
