#pragma once

#include "pebblewalk/agent.hpp"

namespace pebblewalk::relay_parts {

/// The routine in which both agents wake.
RoutineValue program();

}  // namespace pebblewalk::relay_parts
