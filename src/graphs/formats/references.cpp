#include "graphs/formats/references.hpp"

#include <charconv>
#include <cstdint>
#include <string_view>

#include "support/utf8.hpp"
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
    if (const auto letter = letter_of_pair(code, take_code(after))) {
      sound += "&#" + std::to_string(*letter) + ";";
      rest = after;
    } else {
      sound += code > 0 && is_unicode_letter(code) ? "&" : "&amp;";
      rest.remove_prefix(1);
    }
  }
  return sound.append(rest);
}

}  // namespace pebblewalk::io
