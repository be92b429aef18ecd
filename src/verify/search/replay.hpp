#pragma once

#include <string>

#include "pebblewalk/algorithm.hpp"
#include "pebblewalk/instance.hpp"
#include "verify/delays/check_result.hpp"

namespace pebblewalk {

struct Explanation {
  std::string verdict;
  std::string description;
};

/// Runs an instance that was checked as failing afresh, as `run` would, and says what goes wrong.
Explanation explain_failure(const Algorithm& algorithm, const Instance& instance, Round max_rounds);

/// Says why a check neither passed nor failed, and what might help.
Explanation explain_undecided(const CheckResult& result, Round max_rounds);

}  // namespace pebblewalk
