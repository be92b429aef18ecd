#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "support/input/text_reader.hpp"

namespace pebblewalk::io {

class GmlTokens {
 public:
  enum class Kind : std::uint8_t { word, string, open, close, end };

  explicit GmlTokens(TextReader& text) : text_(text) {}

  Kind next();
  /// The last word, or the last string with its entities replaced. Valid until `next`.
  [[nodiscard]] std::string_view spelling() const { return spelling_; }

 private:
  void read_string();

  TextReader& text_;
  std::string_view line_;
  std::string_view spelling_;
  std::string string_;
};

}  // namespace pebblewalk::io
