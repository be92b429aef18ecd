#include "support/utf8.hpp"

#include <utf8.h>

#include <iterator>

namespace pebblewalk {

std::optional<char32_t> take_utf8(std::string_view& text) {
  constexpr std::size_t max_letter_bytes = 4;
  const std::string_view start = text.substr(0, max_letter_bytes);
  const auto* next = start.begin();
  if (utf8::find_invalid(next, start.end()) == next) return std::nullopt;
  const char32_t letter = utf8::unchecked::next(next);
  text.remove_prefix(next - start.begin());
  return letter;
}

void append_utf8(std::string& text, char32_t code) {
  utf8::unchecked::append(is_unicode_letter(code) ? code : replacement_letter,
                          std::back_inserter(text));
}

}  // namespace pebblewalk
