#pragma once

#include <cstddef>
#include <string>
#include <string_view>

// How the formats hide quotes and other letters in a name.
namespace pebblewalk::io {

/// Where the quote that opens at `open` closes, or npos.
std::size_t closing_quote(std::string_view text, std::size_t open);
/// Appends what stands between two such quotes, and returns all of `text`.
std::string_view append_unquoted(std::string& text, std::string_view inside);

/// With HTML's character entities replaced by their letters. Unknown ones stay.
std::string without_entities(std::string_view text);

}  // namespace pebblewalk::io
