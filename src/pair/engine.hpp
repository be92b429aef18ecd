#pragma once

#include "model/engine.hpp"

namespace pebblewalk {

/// For one or two agents in a world that never changes, so that one delay decides a run.
const Engine& pair_engine();

}  // namespace pebblewalk
