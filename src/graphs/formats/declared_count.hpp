#pragma once

#include <fmt/core.h>

#include <cstdint>
#include <string_view>

#include "support/input/text_reader.hpp"
#include "support/numbers.hpp"

namespace pebblewalk::io {

/// Throws InputError if the file lists fewer than the header on `line` declares, and warns of more.
inline void compare_with_header(const TextReader& text, Line line, std::uint64_t declared,
                                std::uint64_t listed, std::string_view noun) {
  if (listed == declared) return;
  const std::string message = fmt::format("the header declares {}, but the file lists {}",
                                          counted(declared, noun), grouped(listed));
  if (listed < declared) text.fail(line, message + ": it is truncated, or the header is wrong");
  text.note(line, message);
}

}  // namespace pebblewalk::io
