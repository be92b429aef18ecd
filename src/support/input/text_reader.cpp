#include "support/input/text_reader.hpp"

#include <fmt/core.h>

#include <utility>

#include "pebblewalk/error.hpp"
#include "support/input/limits.hpp"
#include "support/words.hpp"

namespace pebblewalk::io {

TextReader::TextReader(std::unique_ptr<Bytes> bytes, std::string name, Notes notes)
    : name_(std::move(name)), notes_(std::move(notes)), bytes_(unpacked(std::move(bytes), name_)) {}

TextReader TextReader::open(const std::string& path, Notes notes) {
  const std::string name = path == "-" ? "standard input" : path;
  return {file_bytes(path, name), name, std::move(notes)};
}

TextReader TextReader::over(std::string_view bytes, const std::string& name, Notes notes) {
  return {memory_bytes(bytes), name, std::move(notes)};
}

bool TextReader::refill() {
  if (ended_) return false;
  text_.erase(0, std::exchange(read_, 0));
  const std::string_view block = bytes_->next();
  ended_ = block.empty();
  total_bytes_ += block.size();
  if (total_bytes_ > max_text_bytes) {
    fail(0, fmt::format("the text is longer than the limit of {} GiB", max_text_bytes >> 30U));
  }
  const bool had_guessed = decoder_.guessed();
  decoder_.decode(block, text_);
  if (!decoder_.fault().empty()) fail(0, std::string(decoder_.fault()));
  if (decoder_.guessed() && !had_guessed) note(0, "not UTF-8, so read as Windows-1252");
  return true;
}

std::string_view TextReader::peek(std::size_t size) {
  while (unread().size() < size && refill()) {
  }
  return unread();
}

bool TextReader::next_line(std::string_view& line) {
  std::size_t end = unread().find('\n');
  while (end == std::string_view::npos) {
    const std::size_t searched = unread().size();
    if (searched > max_line_bytes) {
      fail(line_ + 1,
           fmt::format("the line is longer than the limit of {} MiB", max_line_bytes >> 20U));
    }
    if (!refill()) {
      if (searched == 0) return false;
      unended_ = true;
      break;
    }
    end = unread().find('\n', searched);
  }
  line = unread().substr(0, end);
  read_ += line.size() + (unended_ ? 0 : 1);
  ++line_;
  return true;
}

bool TextReader::next_filled_line(std::string_view& line) {
  while (next_line(line)) {
    line = trimmed(line);
    if (!line.empty()) return true;
  }
  return false;
}

void TextReader::put_back(std::string_view line) {
  read_ = line.data() - text_.data();
  --line_;
}

std::string_view TextReader::next_block() {
  const std::string_view block = peek(1);
  read_ = text_.size();
  return block;
}

std::string TextReader::rest() {
  while (refill()) {
  }
  text_.erase(0, std::exchange(read_, 0));
  return std::exchange(text_, {});
}

std::string TextReader::placed(Line line, const std::string& message) const {
  if (line == 0) return name_ + ": " + message;
  return fmt::format("{}, line {}: {}", name_, line, message);
}

void TextReader::fail(Line line, const std::string& cause) const {
  throw InputError(placed(line, cause));
}

void TextReader::note(Line line, const std::string& remark) const {
  if (notes_) notes_(placed(line, remark));
}

}  // namespace pebblewalk::io
