#pragma once

#include <cstdint>
#include <memory>
#include <string>
#include <string_view>

#include "support/feedback.hpp"
#include "support/input/bytes.hpp"
#include "support/input/decoder.hpp"

namespace pebblewalk::io {

/// Counts from 1; 0 stands for the whole file.
using Line = std::uint64_t;

/// The one way in for text: unpacked, decoded, streamed, and with messages that name the place.
/// Each view that it returns is valid until the next call that reads.
class TextReader {
 public:
  /// "-" is standard input.
  static TextReader open(const std::string& path, Notes notes);
  /// `bytes` must outlive the reader.
  static TextReader over(std::string_view bytes, const std::string& name, Notes notes);

  [[nodiscard]] const std::string& name() const { return name_; }

  /// At least `size` bytes of what is still unread, or all of it, which stay unread.
  std::string_view peek(std::size_t size);
  /// Reads one line, without its end; false at the end of the text.
  bool next_line(std::string_view& line);
  /// The same, but trims the line and passes over blank ones.
  bool next_filled_line(std::string_view& line);
  /// Makes the text go on from the start of `line`, which is what was last read.
  void put_back(std::string_view line);
  /// Reads some text, or "" at the end. Lines are not counted.
  std::string_view next_block();
  std::string rest();

  /// The number of the line last read.
  [[nodiscard]] Line line() const { return line_; }
  /// Whether the text stopped within the line last read.
  [[nodiscard]] bool line_is_unended() const { return unended_; }

  /// Throws InputError, about the line last read or the one given.
  [[noreturn]] void fail(const std::string& cause) const { fail(line_, cause); }
  [[noreturn]] void fail(Line line, const std::string& cause) const;
  void note(Line line, const std::string& remark) const;

 private:
  TextReader(std::unique_ptr<Bytes> bytes, std::string name, Notes notes);

  [[nodiscard]] std::string_view unread() const { return std::string_view(text_).substr(read_); }
  [[nodiscard]] std::string placed(Line line, const std::string& message) const;
  /// Decodes one more block; false at the end.
  bool refill();

  std::string name_;
  Notes notes_;
  std::unique_ptr<Bytes> bytes_;
  Decoder decoder_;
  std::string text_;
  std::size_t read_ = 0;
  std::uint64_t total_bytes_ = 0;
  Line line_ = 0;
  bool ended_ = false;
  bool unended_ = false;
};

}  // namespace pebblewalk::io
