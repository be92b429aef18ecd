#include "graphs/formats/gml/gml_tokens.hpp"

#include <algorithm>

#include "graphs/formats/quoting.hpp"
#include "support/input/limits.hpp"
#include "support/numbers.hpp"
#include "support/words.hpp"

namespace pebblewalk::io {
namespace {

// Whether the text goes on as GML does after a value: with a bracket, or a key and its value.
bool follows_a_value(std::string_view rest) {
  if (trimmed(rest).starts_with(']')) return true;
  if (!is_blank(rest[0])) return false;
  const std::string_view key = take_word(rest);
  const std::string_view value = take_word(rest);
  return !value.empty() && is_letter(key[0]) && !contains(key, "\"") &&
         (value[0] == '"' || value[0] == '[' || real_number(value));
}

}  // namespace

void GmlTokens::read_string() {
  const Line first_line = text_.line();
  string_.clear();
  while (true) {
    const std::size_t quote = line_.find('"');
    string_ += line_.substr(0, quote);
    if (quote == std::string_view::npos) {
      string_ += '\n';
      if (string_.size() > max_line_bytes || !text_.next_line(line_)) {
        text_.fail(first_line, "a quote is not closed; the file may be truncated");
      }
      continue;
    }
    line_.remove_prefix(quote + 1);
    // GML has no escapes, but some programs write them.
    if (!string_.ends_with('\\') || !contains(line_, "\"") || follows_a_value(line_)) break;
    string_.back() = '"';
  }
  if (contains(string_, "&")) string_ = without_entities(string_);
  spelling_ = string_;
}

GmlTokens::Kind GmlTokens::next() {
  while (!line_.empty() && is_blank(line_[0])) line_.remove_prefix(1);
  while (line_.empty() || line_[0] == '#') {
    if (!text_.next_filled_line(line_)) return Kind::end;
  }
  const auto ends_word = [](char letter) {
    return is_blank(letter) || letter == '[' || letter == ']' || letter == '"';
  };
  const std::size_t length = std::ranges::find_if(line_, ends_word) - line_.begin();
  spelling_ = line_.substr(0, std::max<std::size_t>(length, 1));
  line_.remove_prefix(spelling_.size());
  if (length > 0) return Kind::word;
  if (spelling_ != "\"") return spelling_ == "[" ? Kind::open : Kind::close;
  read_string();
  return Kind::string;
}

}  // namespace pebblewalk::io
