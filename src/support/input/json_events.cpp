#include "support/input/json_events.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <limits>
#include <nlohmann/json.hpp>
#include <vector>

#include "support/input/limits.hpp"
#include "support/words.hpp"

namespace pebblewalk::io {
namespace {

// The parser is shown these in place of the two words that Python writes and JSON lacks.
constexpr std::string_view stands_for_nan = "0.0E-0001";
constexpr std::string_view stands_for_infinity = "0.0E-0002";

/// The text letter by letter, as the parser wants it.
class JsonLetters {
 public:
  explicit JsonLetters(TextReader& text) : text_(text) {}

  bool at_end() { return next_ == end_ && !refill(); }
  [[nodiscard]] const char& current() const { return *next_; }
  // A line end counts only once a letter follows it, since the parser reads one past a number.
  void advance() {
    line_ += after_line_end_ ? 1 : 0;
    after_line_end_ = *next_++ == '\n';
  }
  [[nodiscard]] Line line() const { return line_; }
  [[nodiscard]] bool exhausted() const { return exhausted_; }

 private:
  bool refill() {
    block_.clear();
    while (block_.empty() && !exhausted_) {
      const std::string_view block = text_.next_block();
      exhausted_ = block.empty();
      const auto lacks = [&](char letter) { return block.find(letter) == std::string_view::npos; };
      if (!in_string_ && word_.empty() && lacks('"') && lacks('N') && lacks('I')) {
        block_ = block;
      } else {
        for (const char letter : block) copy(letter);
      }
    }
    next_ = block_.data();
    end_ = next_ + block_.size();
    return !exhausted_;
  }

  void copy(char letter) {
    if (in_string_) {
      in_string_ = escaped_ || letter != '"';
      escaped_ = !escaped_ && letter == '\\';
    } else if (!word_.empty() || letter == 'N' || letter == 'I') {
      word_ += letter;
      if (word_ == "NaN") word_ = stands_for_nan;
      if (word_ == "Infinity") word_ = stands_for_infinity;
      const auto begins = [&](std::string_view whole) { return whole.starts_with(word_); };
      if (!begins("NaN") && !begins("Infinity")) block_ += std::exchange(word_, {});
      return;
    } else {
      in_string_ = letter == '"';
    }
    block_ += letter;
  }

  TextReader& text_;
  std::string block_;
  std::string word_;
  const char* next_ = nullptr;
  const char* end_ = nullptr;
  Line line_ = 1;
  bool after_line_end_ = false;
  bool in_string_ = false;
  bool escaped_ = false;
  bool exhausted_ = false;
};

struct JsonIterator {
  // NOLINTBEGIN(readability-identifier-naming): the standard library fixes these names.
  using iterator_category = std::input_iterator_tag;
  using value_type = char;
  using difference_type = std::ptrdiff_t;
  using pointer = const char*;
  using reference = const char&;
  // NOLINTEND(readability-identifier-naming)

  JsonLetters* letters;

  reference operator*() const { return letters->current(); }
  JsonIterator& operator++() {
    letters->advance();
    return *this;
  }
  /// The parser compares only with the end.
  bool operator==(const JsonIterator& /*end*/) const { return letters->at_end(); }
};

class JsonSax {
 public:
  using Kind = JsonEvent::Kind;

  JsonSax(const TextReader& text, const JsonLetters& letters, JsonListener& listener)
      : text_(text), letters_(letters), listener_(listener) {}

  bool null() { return scalar({}); }
  bool boolean(bool value) { return scalar({.kind = Kind::boolean, .integer = value ? 1 : 0}); }
  bool number_integer(std::int64_t value) {
    return scalar({.kind = Kind::integer, .integer = value, .real = static_cast<double>(value)});
  }
  bool number_unsigned(std::uint64_t value) {
    if (value <= std::uint64_t{largest}) return number_integer(static_cast<std::int64_t>(value));
    return number_float(static_cast<double>(value), std::to_string(value));
  }
  // Writers that know only doubles give 3.0 or 1e12 for a whole number.
  bool number_float(double value, const std::string& spelling) {
    if (spelling.ends_with(stands_for_nan) || spelling.ends_with(stands_for_infinity)) {
      return scalar({.kind = Kind::not_finite});
    }
    if (value != std::floor(value)) {
      return scalar({.kind = Kind::real, .real = value, .text = spelling});
    }
    if (std::abs(value) < 0x1p63) return number_integer(static_cast<std::int64_t>(value));
    const std::int64_t clamped = value < 0 ? -largest : largest;
    return scalar({.kind = Kind::integer, .integer = clamped, .real = value, .text = spelling});
  }
  bool string(const std::string& value) { return scalar({.kind = Kind::string, .text = value}); }
  static bool binary(const nlohmann::json::binary_t& /*never in text*/) { return false; }
  bool start_object(std::size_t /*unknown size*/) { return open(Kind::object); }
  bool start_array(std::size_t /*unknown size*/) { return open(Kind::array); }
  bool end_object() { return close(); }
  bool end_array() { return close(); }
  bool key(const std::string& name) {
    path_.back().key = name;
    return true;
  }

  bool parse_error(std::size_t /*position*/, const std::string& /*token*/,
                   const nlohmann::json::exception& error) {
    if (letters_.exhausted()) text_.fail(letters_.line(), "the JSON stops short: it is truncated");
    std::string_view cause = error.what();
    cause = cause.substr(0, cause.find("; last read"));
    for (const std::string_view preamble : {"] ", " - "}) {
      if (contains(cause, preamble)) cause.remove_prefix(cause.find(preamble) + preamble.size());
    }
    text_.fail(letters_.line(), fmt::format("this is not valid JSON: {}", cause.substr(0, 200)));
  }

 private:
  static constexpr std::int64_t largest = std::numeric_limits<std::int64_t>::max();

  void tell(JsonEvent& event) {
    event.path = path_;
    event.line = letters_.line();
    listener_.hear(event);
  }

  bool scalar(JsonEvent event) {
    tell(event);
    if (!path_.empty()) ++path_.back().index;
    return true;
  }

  bool open(Kind kind) {
    if (path_.size() == max_nesting) {
      text_.fail(letters_.line(),
                 fmt::format("brackets are nested deeper than the limit of {}", max_nesting));
    }
    JsonEvent event{.kind = kind};
    tell(event);
    path_.push_back({.in_array = kind == Kind::array});
    return true;
  }

  bool close() {
    const auto values = static_cast<std::int64_t>(path_.back().index);
    path_.pop_back();
    return scalar({.kind = Kind::end, .integer = values});
  }

  const TextReader& text_;
  const JsonLetters& letters_;
  JsonListener& listener_;
  std::vector<JsonStep> path_;
};

}  // namespace

void stream_json(TextReader& text, JsonListener& listener) {
  JsonLetters letters(text);
  JsonSax sax(text, letters, listener);
  constexpr bool nothing_may_follow = true;
  constexpr bool allow_comments = true;
  nlohmann::json::sax_parse(JsonIterator{&letters}, JsonIterator{&letters}, &sax,
                            nlohmann::json::input_format_t::json, nothing_may_follow,
                            allow_comments);
}

}  // namespace pebblewalk::io
