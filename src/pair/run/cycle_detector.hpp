#pragma once

#include <array>
#include <cstdint>
#include <optional>

#include "pair/run/configuration.hpp"

namespace pebblewalk {

/// The state of round `start` has come back `period` rounds later.
struct Repeat {
  Round start = 0;
  Round period = 0;
  /// Null if the repeat is a proof. Otherwise a routine whose members could not all be compared.
  const About* unseen = nullptr;
};

/// Finds a repeat of the whole state of a run, in constant memory. States are compared in full,
/// never by hash. It keeps the first few, which finds a short cycle as soon as it closes, and after
/// that one at each power of two (Brent's method).
class CycleDetector {
 public:
  void reset() {
    kept_ = 0;
    calls_ = 0;
  }

  /// Whether the configuration was in its present state at an earlier call.
  std::optional<Repeat> look(const Configuration& configuration);

 private:
  struct SeenState {
    std::array<detail::AgentState, 2> agents;
    /// Visits only accumulate, so an equal count means an equal set. They matter only while one
    /// agent sleeps: once both are awake, a cycle never ends whatever it visits.
    Node found_alone = 0;
    Round clock = 0;
  };

  static constexpr std::size_t kept_in_full = 16;

  std::array<SeenState, kept_in_full> seen_;
  std::size_t kept_ = 0;
  std::uint64_t calls_ = 0;
};

}  // namespace pebblewalk
