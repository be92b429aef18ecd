#pragma once

#include <string>

namespace pebblewalk::io {

/// pugixml decodes `&#N;` even if N is no letter, which spoils the UTF-8 or, for 0, cuts an id
/// short. This joins the halves of a UTF-16 pair, as older Java writes them, and makes the others
/// plain text.
std::string with_sound_references(std::string xml);

}  // namespace pebblewalk::io
