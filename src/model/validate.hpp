#pragma once

#include <string>
#include <vector>

#include "pebblewalk/algorithm.hpp"
#include "pebblewalk/instance.hpp"

namespace pebblewalk {

/// Throws InputError unless the graph is connected and has at least two nodes.
void require_connected(const Graph& graph);

/// Throws InputError unless the model allows the instance.
void require_valid(const Instance& instance);
/// The same, for a graph that has passed `require_connected`.
void require_valid_on_connected(const Instance& instance);

/// Why the problem has no such delay, or "" if it has.
std::string refusal_of_delay(const Problem& problem, Round delay);

/// Why the algorithm does not apply to the instance's graph, or "" if it does.
std::string refusal_of(const Algorithm& algorithm, const Instance& instance);

/// For graphs that it has admitted already. A user's `refusal` may be slow.
Algorithm without_refusal(const Algorithm& algorithm);

/// The names of the repairs that `without` switches off, in their order. Throws InputError on one
/// that the algorithm lacks.
std::vector<std::string> spelled_out(const Algorithm& algorithm,
                                     const std::vector<std::string>& without);

}  // namespace pebblewalk
