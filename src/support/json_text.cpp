#include "support/json_text.hpp"

#include <map>
#include <nlohmann/json.hpp>
#include <stdexcept>

namespace pebblewalk {

std::string json_text(const Json& json) {
  return json.dump(-1, ' ', false, Json::error_handler_t::replace);
}

std::string json_string(std::string_view text) { return json_text(text); }

// NOLINTNEXTLINE(misc-no-recursion): parsing can limit the depth
void sort_keys(Json& json) {
  if (!json.is_structured()) return;
  for (Json& entry : json) sort_keys(entry);
  if (!json.is_object()) return;
  std::map<std::string, Json> members;
  for (auto& [key, value] : json.get_ref<Json::object_t&>()) members.emplace(key, std::move(value));
  json.clear();
  for (auto& [key, value] : members) json[key] = std::move(value);
}

Json parse_json(std::string_view text, std::optional<int> max_depth) {
  const Json::parser_callback_t limit_depth = [&](int depth, auto /*event*/, Json& /*value*/) {
    if (depth > max_depth) throw std::invalid_argument("it is nested too deeply");
    return true;
  };
  return Json::parse(text, max_depth ? limit_depth : nullptr);
}

}  // namespace pebblewalk
