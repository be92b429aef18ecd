#pragma once

#include <cstdint>
#include <vector>

#include "pair/run/simulator.hpp"

namespace pebblewalk {

/// The run of one agent while the other sleeps, as far as the sleeper could tell.
struct SoloRun {
  enum class End : std::uint8_t {
    /// From round `cycle_start` on, the whole state repeats every `period` rounds. An agent that
    /// has stopped, or waits for ever, has period 1.
    cycles,
    /// It fails by itself within `cycle_start` rounds.
    fails,
    /// It meets the sleeper or finds the target in round `cycle_start`, which ends the run.
    succeeds,
    /// It was given up before any of these happened.
    unknown,
  };

  End end = End::unknown;
  Round cycle_start = 0;
  Round period = 0;
  /// The rounds, below `length()`, in which `near` differs from the round before. Before round 0 it
  /// counts as false.
  std::vector<Round> changes;
  /// For `cycles`, a routine whose repeat is no proof, and was only tested. For
  /// `unknown`, one that seemed to repeat and then did not. Or null.
  const About* unseen = nullptr;
  /// For `unknown`.
  std::optional<Loop> loop;

  [[nodiscard]] Round length() const { return cycle_start + period; }
  /// Whether the run is over before the agents could act in this round.
  [[nodiscard]] bool is_over_by(Round round) const {
    return end == End::succeeds && round >= length();
  }
  /// The round below `length()` that has the same state as `round`, by which the run is not over.
  [[nodiscard]] Round fold(Round round) const {
    return round < length() ? round : cycle_start + (round - cycle_start) % period;
  }
  [[nodiscard]] bool near_in(Round round) const;
  /// For how many rounds from `round` on `near` surely stays as it is; possibly for_ever.
  [[nodiscard]] Round steady_from(Round round) const;
};

/// Plays solo runs, reusing its memory.
class SoloRunner {
 public:
  explicit SoloRunner(Effort* effort = nullptr)
      : options_{.max_rounds = for_ever, .effort = effort} {}

  void run(const PlacedInstance& instance, int early_agent, SoloRun& solo);
  [[nodiscard]] const Configuration& configuration() const { return simulator_.configuration(); }

 private:
  SimulatorOptions options_;
  Simulator simulator_;
};

}  // namespace pebblewalk
