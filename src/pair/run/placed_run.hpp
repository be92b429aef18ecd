#pragma once

#include <functional>

#include "pebblewalk/simulate.hpp"

// The halves of `simulate`, for a caller whose instance is known to be valid, and to have
// the algorithm's problem.

namespace pebblewalk {

class Configuration;

/// See `Simulator::run`.
using Pace = std::function<Round(const Configuration&, Round)>;

/// Like `place`.
Placement place_valid(const Algorithm& algorithm, const Instance& instance);

Run simulate_placed(const Algorithm& algorithm, const Instance& instance, Placement placement,
                    const RunOptions& options, const Pace& pace = {});

/// Both halves. A fault of the oracle is the run's verdict.
Run simulate_valid(const Algorithm& algorithm, const Instance& instance, const RunOptions& options);

}  // namespace pebblewalk
