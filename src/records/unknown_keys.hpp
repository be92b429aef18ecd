#pragma once

#include <string_view>

namespace pebblewalk::io {

/// Whether one slip of the fingers makes `key` of `known`, or two if that is long.
bool is_misspelling(std::string_view key, std::string_view known);

/// Whether a key, in any case and with dashes or underscores, is a rule of a problem.
bool names_a_rule(std::string_view key);

}  // namespace pebblewalk::io
