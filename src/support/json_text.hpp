#pragma once

#include <nlohmann/json_fwd.hpp>
#include <optional>
#include <string>
#include <string_view>

namespace pebblewalk {

// The parser and the printer are slow to compile, so they are called through these.
using Json = nlohmann::ordered_json;

/// On one line. Names, and what an agent throws, need not be UTF-8: a stray byte becomes U+FFFD.
std::string json_text(const Json& json);

/// The same for a text, with its quotes.
std::string json_string(std::string_view text);

/// Puts the keys of every object in order.
void sort_keys(Json& json);

/// Throws `Json::parse_error`, or std::invalid_argument if it is nested deeper than `max_depth`.
Json parse_json(std::string_view text, std::optional<int> max_depth = {});

}  // namespace pebblewalk
