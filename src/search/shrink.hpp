#pragma once

#include "model/engine.hpp"
#include "support/effort.hpp"

namespace pebblewalk {

/// Makes `failing` smaller, until no single node or edge can be removed or a fixed effort is spent.
/// The result depends on the arguments before `poll` alone. It fails even if `poll` abandons the
/// work.
void shrink(const Engine& engine, const Algorithm& algorithm, const VerifyOptions& options,
            Instance& failing, const Poll& poll = {});

}  // namespace pebblewalk
