#pragma once

#include <array>
#include <nlohmann/json.hpp>
#include <span>

#include "pebblewalk/instance.hpp"
#include "pebblewalk/outcome.hpp"
#include "support/json_text.hpp"

namespace pebblewalk::api {

/// An array with one entry for each agent that there is.
template <typename T>
Json by_agent(const Instance& instance, const std::array<T, 2>& pair) {
  return instance.problem.agents == 1 ? Json::array({pair[0]}) : Json::array({pair[0], pair[1]});
}

/// The keys that `run` and `check` share.
Json outcome_json(const Outcome& outcome, const Instance& instance,
                  std::span<const Pebble> pebbles);

}  // namespace pebblewalk::api
