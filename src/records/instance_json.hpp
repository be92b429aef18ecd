#pragma once

#include <string>
#include <string_view>

#include "pebblewalk/files.hpp"
#include "pebblewalk/instance.hpp"
#include "support/json_text.hpp"

// write_instance, write_trace and read_trace are public, in pebblewalk/files.hpp.
namespace pebblewalk {

/// Each parses JSON, calling it `source` in messages. Throws InputError.
Instance parse_instance(std::string_view text, const std::string& source);
Trace parse_trace(std::string_view text, const std::string& source);

/// What `write_instance` writes, as a value to put into other JSON.
Json instance_as_json(const Instance& instance);

}  // namespace pebblewalk
