#pragma once

#include "pebblewalk/verify.hpp"
#include "support/effort.hpp"

namespace pebblewalk {

/// Makes `failing` smaller, until no single node or edge can be removed or a fixed effort is spent.
/// The result depends on the first three arguments alone. It fails even if `poll` abandons the
/// work.
void shrink(const Algorithm& algorithm, const VerifyOptions& options, Instance& failing,
            const Poll& poll = {});

}  // namespace pebblewalk
