#pragma once

#include <array>
#include <set>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "pebblewalk/instance.hpp"
#include "pebblewalk/outcome.hpp"

namespace pebblewalk {

inline constexpr std::array pebble_colours{Pebble::red, Pebble::blue, Pebble::green, Pebble::black};

/// The colours that are used, each with its number of pebbles.
std::vector<std::pair<Pebble, std::int64_t>> count_pebbles(std::span<const Pebble> pebbles);

/// The role, and the label if there is one: "seeker, label 2". It may be "".
std::string role_text(const Instance& instance, int agent, std::string_view role);

/// One sentence on how a run ended, with the instance's node names, and then the run's hint.
std::string describe(const Outcome& outcome, const Instance& instance,
                     const std::string& hint = "");

/// After a crossing in the preprint's problem, a sentence on how to do without. Otherwise "".
std::string crossing_advice(Verdict verdict, const Problem& problem);

/// What a result takes on trust if it rests on repeats of these routines; "" if there are none.
std::string assumption_about(const std::set<std::string>& routines);

}  // namespace pebblewalk
