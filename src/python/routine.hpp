#pragma once

#include <memory>

#include "pebblewalk/agent.hpp"
#include "python/program.hpp"

namespace pebblewalk::python {

/// The routine in which the program's agents wake.
RoutineValue first_routine(const std::shared_ptr<Program>& program);

}  // namespace pebblewalk::python
