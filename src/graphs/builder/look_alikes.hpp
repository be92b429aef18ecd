#pragma once

#include <array>
#include <optional>
#include <string>
#include <string_view>

#include "graphs/builder/id_table.hpp"

namespace pebblewalk::io {

/// A name without what typing and re-saving vary: letter case, accents on Latin letters, full-width
/// forms, spaces, leading zeros and a closing full stop, comma or semicolon.
std::string folded(std::string_view name);

/// Two ids that fold to the same, if there are any. One node typed in two ways makes another graph.
std::optional<std::array<std::string, 2>> look_alikes(const IdTable& ids);

}  // namespace pebblewalk::io
