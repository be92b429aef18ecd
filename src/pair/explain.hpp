#pragma once

#include <string>

#include "model/engine.hpp"
#include "pair/delays/delay_result.hpp"
#include "pebblewalk/algorithm.hpp"
#include "pebblewalk/instance.hpp"

namespace pebblewalk {

/// See `Engine::explain_failure`.
Explanation explain_failure(const Algorithm& algorithm, const Instance& instance, Round max_rounds);

/// Says why a check neither passed nor failed, and what might help.
Explanation explain_undecided(const Definition& definition, const DelayResult& result,
                              Round max_rounds);

}  // namespace pebblewalk
