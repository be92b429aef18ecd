#pragma once

#include "model/forecast.hpp"

namespace pebblewalk {

/// Like `simulate`, for a valid instance. Where the algorithm has a long phase that is sure to pass
/// `max_rounds`, it computes that phase's length and answers at once.
ForecastRun simulate_or_forecast(const Algorithm& algorithm, const Instance& instance,
                                 const RunOptions& options, const ForecastOptions& counting = {});

}  // namespace pebblewalk
