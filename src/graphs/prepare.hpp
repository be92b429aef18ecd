#pragma once

#include <string>

#include "graphs/load.hpp"

// Steps from a graph as read to an instance that can be run.
namespace pebblewalk {

/// Keeps the component with the most nodes; of several, that with the most edges, then the first.
/// Starts outside it are dropped, and the pebbles with them.
void keep_largest_component(Loaded& loaded, const Notes& notes);

/// A file's pebbles belong to its starts, ports and algorithm. Drops them, if there are any, with a
/// note that gives `reason`.
void drop_pebbles(Loaded& loaded, const std::string& reason, const Notes& notes);

/// Chooses starts far apart if there are none, and but for a trace the target and labels too.
/// Throws InputError, naming the source, unless the model allows the instance.
void make_valid(Loaded& loaded);

}  // namespace pebblewalk
