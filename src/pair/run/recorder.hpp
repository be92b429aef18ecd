#pragma once

#include <array>
#include <map>
#include <vector>

#include "pair/run/configuration.hpp"
#include "pebblewalk/simulate.hpp"

namespace pebblewalk {

/// Keeps what `simulate` reports beside the verdict: the rounds of each routine, and the trace.
class Recorder final : public Observer {
 public:
  /// A trace keeps one entry for each agent and round, so this many is a gigabyte for the two.
  static constexpr Round max_trace_rounds = 125'000'000;

  /// Writes into `run`, whose trace is filled if it has one.
  Recorder(Run& run, Round delay, const RunOptions& options);

  void began(int agent, const About& about) override;
  void acted(int agent, Round clock, Round rounds, const Port* ports) override;
  [[nodiscard]] bool watches_closely() const override { return run_.trace.has_value(); }
  void decided(int agent, const char* helper, std::string note) override;
  bool may_skip(Round rounds) override;

  /// Call once, with the run's outcome in place.
  void finish(const Configuration& configuration);

 private:
  /// For one agent, each note counted with the room that it takes.
  static constexpr std::int64_t max_note_bytes = 32'000'000;
  static constexpr std::uint32_t calls_between_reports = 1U << 14U;

  void report_and_record(int agent, Round clock, Round rounds, const Port* ports);
  void note_routine(Trace& trace, int agent, const About& about);
  void note_helper(Trace& trace, int agent, const char* helper);

  Run& run_;
  const RunOptions& options_;
  Round delay_;
  /// For each agent, the routines in `run_.routines`, and the one it is in.
  std::array<std::vector<const About*>, 2> entered_;
  std::array<std::size_t, 2> current_{};
  std::vector<const About*> noted_;
  /// For each agent, the helper that it is in; and for each helper, its index in the trace.
  std::array<const char*, 2> helper_{};
  std::map<const char*, std::uint32_t> helper_index_;
  std::array<std::int64_t, 2> note_bytes_{};
  std::uint32_t calls_ = 0;
};

}  // namespace pebblewalk
