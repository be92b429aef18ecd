#pragma once

#include "model/engine.hpp"

namespace pebblewalk {

/// See `Engine::record`.
Replay record_run(const Algorithm& algorithm, Instance instance, Round decisions, Effort& effort);

}  // namespace pebblewalk
