#pragma once

#include <map>
#include <optional>
#include <string>

#include "pebblewalk/algorithm.hpp"
#include "pebblewalk/instance.hpp"

// The model as the manual states it, one round at a time. It shares with `verify` only the code
// that resumes an agent and that asks the oracle.
namespace pebblewalk::brute_force {

/// The rounds of a run that reaches its goal. A run of over 800 rounds is taken not to.
std::optional<Round> rounds_of(const Algorithm& algorithm, const Instance& instance);

/// How an instance fares at the delays 0, 1, -1, 2, -2 and so on.
struct Result {
  Instance instance;
  bool accepted = true;
  std::optional<Round> first_failing_delay{};
  Round worst_rounds = 0;
};

/// Equal for two instances exactly if they are isomorphic, with their targets and labels.
std::string key_of(const Instance& instance);

/// By `key_of`, every instance of the problem with 2 to 4 nodes that the algorithm does not refuse.
std::map<std::string, Result> search(const Algorithm& algorithm, const Problem& problem,
                                     Round max_delay);

}  // namespace pebblewalk::brute_force
