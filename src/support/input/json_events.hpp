#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>

#include "support/input/text_reader.hpp"

namespace pebblewalk::io {

/// One level of the way down to a value: a key of an object, or a place in an array.
struct JsonStep {
  std::string key{};
  std::uint64_t index = 0;
  bool in_array = false;
};

/// A scalar, or the start or end of an array or object.
struct JsonEvent {
  enum class Kind : std::uint8_t {
    null,
    boolean,
    integer,
    real,
    not_finite,
    string,
    array,
    object,
    end
  };

  Kind kind = Kind::null;
  /// Empty for the outermost value.
  std::span<const JsonStep> path{};
  Line line = 0;
  /// For an integer, clamped to the type; 0 or 1 for a boolean; for an end, how many values it
  /// held.
  std::int64_t integer = 0;
  /// For an integer or a real.
  double real = 0;
  /// For a string; and for a number that `integer` does not hold exactly, its spelling.
  std::string_view text{};

  [[nodiscard]] bool is_number() const { return kind == Kind::integer || kind == Kind::real; }
  /// A string or number as text.
  [[nodiscard]] std::optional<std::string> spelling() const {
    if (kind == Kind::integer && text.empty()) return std::to_string(integer);
    if (kind == Kind::string || is_number()) return std::string(text);
    return {};
  }
};

class JsonListener {
 public:
  JsonListener() = default;
  JsonListener(const JsonListener&) = delete;
  JsonListener& operator=(const JsonListener&) = delete;
  virtual ~JsonListener() = default;

  virtual void hear(const JsonEvent& event) = 0;
};

/// Streams one JSON value, in memory that does not grow with it. Python's NaN and Infinity are
/// of the kind `not_finite`. Throws InputError, naming the line.
void stream_json(TextReader& text, JsonListener& listener);

}  // namespace pebblewalk::io
