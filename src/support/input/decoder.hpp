#pragma once

#include <cstddef>
#include <string>
#include <string_view>

namespace pebblewalk::io {

/// Turns a stream of UTF-8, UTF-16, UTF-32 or Windows-1252 into UTF-8 with \n for each line end.
class Decoder {
 public:
  /// Appends the text of the next block to `text`. An empty block ends the stream.
  void decode(std::string_view block, std::string& text);

  /// Whether some byte was not UTF-8, and so was taken for Windows-1252.
  [[nodiscard]] bool guessed() const { return guessed_; }
  /// Why the bytes are no text, or "".
  [[nodiscard]] std::string_view fault() const { return fault_; }

 private:
  void choose_encoding(std::string_view start);
  // Each returns how many bytes it used, leaving a character that the next block completes.
  std::size_t decode_narrow(std::string_view bytes, bool last, std::string& text);
  std::size_t decode_wide(std::string_view bytes, std::string& text);
  void put(char32_t code, std::string& text);

  /// Bytes in a code unit; 0 before the first block.
  std::size_t unit_ = 0;
  bool big_endian_ = false;
  std::string pending_;
  char32_t previous_ = U'\n';
  bool guessed_ = false;
  std::string_view fault_;
};

}  // namespace pebblewalk::io
