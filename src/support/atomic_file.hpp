#pragma once

#include <filesystem>
#include <functional>
#include <optional>
#include <ostream>
#include <string>

namespace pebblewalk {

/// Writes a file whole or not at all: an error or a crash leaves what was there before.
/// Devices and pipes are written directly, and "-" is standard output.
/// Throws InputError, naming the file and the cause.
void write_atomically(const std::string& path, const std::function<void(std::ostream&)>& write);

/// Throws the InputError now that `write_atomically` would throw for this path after long work.
void require_writable(const std::string& path);

/// The file that `write_atomically` would replace, past any links; none if it would write directly.
std::optional<std::filesystem::path> replaced_file(const std::string& path);

/// Does `save`, and returns the message of its InputError, or "". A result that took long to get
/// must still be shown if a file cannot be written.
std::string error_of_saving(const std::function<void()>& save);

}  // namespace pebblewalk
