#pragma once

#include <string>

#include "search/enumerate/space.hpp"

// What a job says on the way.
namespace pebblewalk {

inline constexpr double seconds_a_day = 86400;

std::string announcement(const SearchSpace& space, const Report& state, double seconds,
                         bool at_least);
std::string advice_on_length(const Report& state, double seconds);
/// `now` is `seconds` after `before`.
std::string progress_text(const Report& before, const Report& now, double seconds);

}  // namespace pebblewalk
