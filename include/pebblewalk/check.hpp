#pragma once

#include "pebblewalk/instance.hpp"
#include "pebblewalk/outcome.hpp"

namespace pebblewalk {

/// Judges a trace, with no code in common with the simulator. It judges the moves, not whether some
/// program would make them. A trace that ends with an agent still running, and no fault before
/// that, is `round_limit`. The rules and the goal are those of its instance's problem. Throws
/// InputError if the trace's instance is not one of the model.
Outcome check(const Trace& trace);

}  // namespace pebblewalk
