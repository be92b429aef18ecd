#include <array>

#include "pebblewalk/basics.hpp"
#include "pebblewalk/outcome.hpp"

namespace pebblewalk {

std::string_view name_of(Pebble pebble) {
  constexpr std::array<std::string_view, 5> names{"none", "red", "blue", "green", "black"};
  return names.at(static_cast<std::size_t>(pebble));
}

std::string_view name_of(Verdict verdict) {
  constexpr std::array<std::string_view, 15> names{
      "explored",    "collision",       "unvisited", "bad-port",     "non-terminating",
      "round-limit", "algorithm-error", "crossing",  "met",          "not-met",
      "found",       "not-found",       "achieved",  "not-achieved", "unjudged"};
  return names.at(static_cast<std::size_t>(verdict));
}

}  // namespace pebblewalk
