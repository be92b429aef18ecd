#pragma once

#include <array>
#include <optional>
#include <vector>

#include "pair/run/configuration.hpp"

namespace pebblewalk {

/// The end of a run, from the round in which an agent begins a last routine that takes a `Walker`,
/// if from then on no agent asks about the other. The walks use nearly all ports. The rest of the
/// run uses few, and so is the same for many labellings.
struct RunSuffix {
  static constexpr std::size_t max_lead_in = 64;

  /// What one agent does.
  struct Part {
    detail::NodeMask visited = 0;
    /// Where it is at first and after each round, until it stops or begins its walk.
    std::vector<Node> lead_in;
    std::optional<detail::AgentState> walk;
  };

  Round delay = 0;
  /// The rounds before it, as a run counts them.
  Round rounds = 0;
  std::array<Part, 2> parts;

  [[nodiscard]] bool has_walk() const { return parts[0].walk || parts[1].walk; }
};

/// Takes down the suffix of a run that explores.
class SuffixRecorder {
 public:
  void begin(Round delay);
  /// For the run's `pace`.
  void watch(const Configuration& now, Round rounds) {
    if (now.runner(0).has_walked() || now.runner(1).has_walked()) watch_walks(now, rounds);
  }
  /// Null if the run has none. Without a walk, a suffix is the run's end, and has no rounds.
  const RunSuffix* end(const Configuration& last);

 private:
  void open(const Configuration& now);
  void watch_walks(const Configuration& now, Round rounds);
  bool follow(const Configuration& now, int agent, Round rounds);

  RunSuffix suffix_;
  bool is_open_ = false;
  bool is_valid_ = false;
  std::uint64_t near_uses_ = 0;
};

/// Plays a suffix on another labelling. It only ever confirms a run: whatever else happens is left
/// to the simulator.
class SuffixPlayer {
 public:
  static constexpr Round unconfirmed = for_ever;

  /// The rounds of the whole run if it surely explores, and else `unconfirmed`.
  Round play(const PlacedInstance& instance, const RunSuffix& suffix);

 private:
  /// Paths are compared so many rounds at a time, in a form that becomes vector instructions.
  static constexpr std::size_t block = 8;
  using Path = std::array<Node, RunSuffix::max_lead_in + detail::AgentContext::max_moves + block>;

  [[nodiscard]] bool share(std::size_t length) const;
  [[nodiscard]] bool cross(std::size_t length) const;
  [[nodiscard]] bool explore(const PlacedInstance& instance, const RunSuffix& suffix,
                             std::size_t length) const;

  std::array<detail::AgentRunner, 2> runners_;
  std::array<Path, 2> paths_{};
};

}  // namespace pebblewalk
