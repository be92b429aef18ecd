#pragma once

#include <array>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "pebblewalk/algorithm.hpp"
#include "pebblewalk/instance.hpp"
#include "pebblewalk/outcome.hpp"

namespace pebblewalk {

/// About ten seconds of simulation.
inline constexpr Round default_max_rounds = 500'000'000;

struct RunOptions {
  /// Counted as `Outcome::rounds` is, from the later wake-up.
  Round max_rounds = default_max_rounds;
  /// Whether to keep a trace.
  bool record = false;
  /// Called now and then in a long run, with the rounds simulated so far.
  std::function<void(Round)> progress{};
};

/// The rounds, from the later wake-up on, that one agent spent in one routine.
struct RoutineRounds {
  About about{};
  Round rounds = 0;
};

struct Run {
  Outcome outcome{};
  Placement placement{};
  /// For each agent, the routines that it entered, in the order of their first use.
  std::array<std::vector<RoutineRounds>, 2> routines{};
  std::optional<Trace> trace{};
  /// Sentences on what in the agent's code may explain a run that did not succeed, or "".
  std::string hint{};
};

/// The instance's own pebbles, or else the oracle's. Throws InputError if the instance is not one
/// of the model or the algorithm refuses it, and OracleError if the oracle fails.
Placement place(const Algorithm& algorithm, const Instance& instance);

/// Runs both agents and judges the run. Throws InputError as `place` does, and if a trace that was
/// asked for would be too long to keep.
Run simulate(const Algorithm& algorithm, const Instance& instance, const RunOptions& options = {});

}  // namespace pebblewalk
