#pragma once

#include <string>
#include <string_view>

// Kinds of file that are not read. Each is refused by name, with what to do instead.
namespace pebblewalk::io {

/// Throws InputError if `start`, a file's first bytes, is that of a known binary kind.
void refuse_foreign_bytes(std::string_view start, const std::string& name);

/// The same for kinds of text. `line` is the first that is no comment; `extension` is in lower
/// case.
void refuse_foreign_text(std::string_view line, std::string_view extension,
                         const std::string& name);

}  // namespace pebblewalk::io
