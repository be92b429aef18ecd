#pragma once

#include "pebblewalk/algorithm.hpp"
#include "pebblewalk/instance.hpp"
#include "support/effort.hpp"
#include "sweep/row.hpp"

namespace pebblewalk::sweep {

/// Fills in the verdict and all after it. A refusal or a failure is a row too, not an exception.
void measure(const Algorithm& algorithm, const Instance& instance, Round max_rounds,
             const Poll& poll, Row& row);

}  // namespace pebblewalk::sweep
