#pragma once

#include <string>
#include <string_view>

namespace pebblewalk::io {

/// A word for the format of the file `name`, whose trimmed text begins with `start`. Content counts
/// before the extension. Throws InputError on a known kind of file that is not read.
std::string detect_format(std::string_view start, const std::string& name);

}  // namespace pebblewalk::io
