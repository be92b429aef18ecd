#pragma once

#include "model/engine.hpp"

namespace pebblewalk {

/// See `Engine::record`.
Replay record_run(const Algorithm& algorithm, Instance instance, Effort& effort);

}  // namespace pebblewalk
