#pragma once

#include <string_view>

#include "support/input/text_reader.hpp"

namespace pebblewalk::io {

/// Graphviz's parser has no limits, cannot be stopped, and keeps its state after a string that
/// never ends. This throws InputError for DOT text that it must not be given.
void require_safe_dot(std::string_view dot, const TextReader& text);

}  // namespace pebblewalk::io
