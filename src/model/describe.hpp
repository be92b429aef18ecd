#pragma once

#include <array>
#include <set>
#include <span>
#include <string>
#include <utility>
#include <vector>

#include "pebblewalk/instance.hpp"
#include "pebblewalk/outcome.hpp"

namespace pebblewalk {

inline constexpr std::array pebble_colours{Pebble::red, Pebble::blue, Pebble::green, Pebble::black};

/// The colours that are used, each with its number of pebbles.
std::vector<std::pair<Pebble, std::int64_t>> count_pebbles(std::span<const Pebble> pebbles);

/// One sentence on how a run ended, with the instance's node names.
std::string describe(const Outcome& outcome, const Instance& instance);

/// What a result takes on trust if it rests on repeats of these routines; "" if there are none.
std::string assumption_about(const std::set<std::string>& routines);

}  // namespace pebblewalk
