#include "render/drawing/text.hpp"

#include <fmt/format.h>

#include "support/json_text.hpp"
#include "support/utf8.hpp"

namespace pebblewalk::render {
namespace {

// Writes each of the `special` letters as a character entity.
std::string with_entities(std::string_view text, std::u32string_view special) {
  std::string result;
  for (const char32_t letter : printable_letters(text)) {
    if (special.find(letter) == std::u32string_view::npos) {
      append_utf8(result, letter);
    } else {
      result += fmt::format("&#{};", static_cast<unsigned>(letter));
    }
  }
  return result;
}

double letter_width(char32_t letter) {
  const auto among = [letter](std::u32string_view letters) {
    return letters.find(letter) != std::u32string_view::npos;
  };
  if (letter >= 0x2000 || among(U"mwMW@%")) return 0.95;
  if (among(U" .,:;'!|ijlftrI()/-")) return 0.32;
  return letter >= U'A' && letter <= U'Z' ? 0.7 : 0.57;
}

}  // namespace

std::u32string printable_letters(std::string_view text) {
  std::u32string letters;
  while (!text.empty()) {
    const std::optional<char32_t> taken = take_utf8(text);
    if (!taken) text.remove_prefix(1);
    // XML allows neither of these two.
    const bool barred = taken == U'\uFFFE' || taken == U'\uFFFF';
    const char32_t letter = barred ? replacement_letter : taken.value_or(replacement_letter);
    letters += letter < 0x20 || (letter >= 0x7F && letter < 0xA0) ? U' ' : letter;
  }
  return letters;
}

std::string xml_text(std::string_view text) { return with_entities(text, U"<>&\"'"); }

std::string script_string(std::string_view text) {
  std::string result;
  for (const char byte : json_string(with_entities(text, U""))) {
    if (byte == '<' || byte == '>' || byte == '&') {
      result += fmt::format("\\u{:04x}", static_cast<unsigned>(byte));
    } else {
      result += byte;
    }
  }
  return result;
}

std::string dot_string(std::string_view text) {
  std::string result = "\"";
  // Graphviz reads entities in a label.
  for (const char byte : with_entities(text, U"&")) {
    if (byte == '"' || byte == '\\') result += '\\';
    result += byte;
  }
  return result + '"';
}

std::string shortened(std::string_view text, std::size_t most) {
  std::u32string letters = printable_letters(text);
  if (letters.size() > most) letters = letters.substr(0, most - 1) + U'…';
  std::string result;
  for (const char32_t letter : letters) append_utf8(result, letter);
  return result;
}

double text_width(std::string_view text, double size) {
  double width = 0;
  for (const char32_t letter : printable_letters(text)) width += letter_width(letter);
  return width * size;
}

}  // namespace pebblewalk::render
