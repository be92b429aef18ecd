#pragma once

#include <functional>
#include <optional>
#include <string>

#include "pebblewalk/simulate.hpp"

namespace pebblewalk {

/// The length of a run that is too long to simulate.
struct Forecast {
  /// In decimal digits: the rounds that the run takes, or a lower bound where `exact` is false.
  std::string rounds;
  bool exact = true;
  /// The routine that takes so long.
  std::string routine;
};

struct ForecastOptions {
  /// Count exactly even on graphs where the count itself takes minutes.
  bool count_at_any_cost = false;
  /// Called now and then in a long count, with the share of the work that is done.
  std::function<void(double)> progress{};
};

struct ForecastRun {
  Run run;
  /// Present only with the verdict round_limit.
  std::optional<Forecast> forecast;
};

}  // namespace pebblewalk
