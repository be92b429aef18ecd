#include "support/input/decoder.hpp"

#include <array>

#include "support/utf8.hpp"

namespace pebblewalk::io {
namespace {

// Windows-1252 differs from Latin-1 only in 0x80..0x9F.
constexpr std::u16string_view windows_1252 =
    u"€\uFFFD‚ƒ„…†‡ˆ‰Š‹Œ\uFFFDŽ\uFFFD\uFFFD‘’“”•–—˜™š›œ\uFFFDžŸ";
static_assert(windows_1252.size() == 32);

// Without branches, so that the compiler can test many bytes at once.
constexpr unsigned char needs_decoding(char letter) {
  const auto byte = static_cast<unsigned char>(letter);
  const auto beyond = [byte](unsigned char least, unsigned char most) {
    return static_cast<unsigned char>(static_cast<unsigned char>(byte - least) > most - least);
  };
  return beyond(' ', '~') & beyond('\t', '\n');
}

// How many bytes at the start need no decoding.
std::size_t plain_prefix(std::string_view bytes) {
  constexpr std::size_t stride = 32;
  std::size_t length = 0;
  for (; length + stride <= bytes.size(); length += stride) {
    unsigned char any = 0;
    for (std::size_t at = 0; at < stride; ++at) any |= needs_decoding(bytes[length + at]);
    if (any != 0) break;
  }
  while (length < bytes.size() && needs_decoding(bytes[length]) == 0) ++length;
  return length;
}

}  // namespace

void Decoder::decode(std::string_view block, std::string& text) {
  const bool last = block.empty();
  if (unit_ == 0) choose_encoding(block);
  if (!pending_.empty()) block = pending_.append(block);
  const std::size_t used = unit_ == 1 ? decode_narrow(block, last, text) : decode_wide(block, text);
  pending_ = std::string(block.substr(used));
  if (last && !pending_.empty() && fault_.empty()) {
    fault_ = "the text stops in the middle of a character: the file is truncated";
  }
}

// Without a byte-order mark, UTF-16 shows in the zero half of most characters.
void Decoder::choose_encoding(std::string_view start) {
  using namespace std::string_view_literals;
  start = start.substr(0, 256);
  std::array<std::size_t, 2> zeros{};
  for (std::size_t at = 0; at < start.size(); ++at) zeros.at(at % 2) += start[at] == 0 ? 1 : 0;
  const auto mostly_zero = [&](std::size_t half) {
    return zeros.at(half) > start.size() / 8 && zeros.at(1 - half) <= zeros.at(half) / 8;
  };
  unit_ = 1;
  if (start.starts_with("\xFF\xFE\0\0"sv) || start.starts_with("\0\0\xFE\xFF"sv)) {
    unit_ = 4;
    big_endian_ = start[0] == 0;
  } else if (start.starts_with("\xFF\xFE") || start.starts_with("\xFE\xFF")) {
    unit_ = 2;
    big_endian_ = start[0] == '\xFE';
  } else if (mostly_zero(0) || mostly_zero(1)) {
    unit_ = 2;
    big_endian_ = mostly_zero(0);
  }
}

std::size_t Decoder::decode_narrow(std::string_view bytes, bool last, std::string& text) {
  std::string_view left = bytes;
  while (!left.empty()) {
    if (const std::size_t plain = previous_ == U'\r' ? 0 : plain_prefix(left); plain > 0) {
      text.append(left.substr(0, plain));
      previous_ = left[plain - 1];
      left.remove_prefix(plain);
      continue;
    }
    if (const std::optional<char32_t> letter = take_utf8(left)) {
      put(*letter, text);
      continue;
    }
    if (!last && left.size() < 4) break;
    const auto byte = static_cast<unsigned char>(left[0]);
    put(byte < 0xA0 ? windows_1252[byte - 0x80] : byte, text);
    left.remove_prefix(1);
    guessed_ = true;
  }
  return bytes.size() - left.size();
}

std::size_t Decoder::decode_wide(std::string_view bytes, std::string& text) {
  const auto unit_at = [&](std::size_t at) {
    char32_t unit = 0;
    for (std::size_t byte = 0; byte < unit_; ++byte) {
      unit = unit << 8U |
             static_cast<unsigned char>(bytes[at + (big_endian_ ? byte : unit_ - 1 - byte)]);
    }
    return unit;
  };
  std::size_t at = 0;
  for (; at + unit_ <= bytes.size(); at += unit_) {
    char32_t code = unit_at(at);
    if (unit_ == 2 && begins_pair(code)) {
      if (at + 4 > bytes.size()) break;
      if (const auto letter = letter_of_pair(code, unit_at(at + 2))) {
        code = *letter;
        at += 2;
      }
    }
    put(code, text);
  }
  return at;
}

void Decoder::put(char32_t code, std::string& text) {
  constexpr char32_t byte_order_mark = 0xFEFF;
  constexpr char32_t dos_end_of_file = 0x1A;
  // Files joined end to end leave byte-order marks at the starts of lines.
  const bool at_line_start = previous_ == U'\n' || previous_ == U'\r';
  if ((code == byte_order_mark && at_line_start) || code == dos_end_of_file) return;
  if (code < U'\t') fault_ = "this is not a text file: it holds binary data";
  if (code != U'\n' || previous_ != U'\r') append_utf8(text, code == U'\r' ? U'\n' : code);
  previous_ = code;
}

}  // namespace pebblewalk::io
