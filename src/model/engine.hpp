#pragma once

#include <array>
#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "model/forecast.hpp"
#include "model/setup.hpp"
#include "pebblewalk/verify.hpp"
#include "support/effort.hpp"

namespace pebblewalk {

/// How one instance fares, whatever the adversary does.
struct CheckResult {
  enum class Kind : std::uint8_t {
    undecided,
    passes,
    fails,
    /// The algorithm does not accept the instance, so nothing was run.
    excluded,
  };

  Kind kind = Kind::undecided;
  /// A delay that shows it: that of the longest run, or the smallest that was found to fail.
  Round delay = 0;
  /// For `passes`: the most that a run takes.
  Round rounds = 0;
  /// For `fails`: some smaller delay was left undecided, so this one may not be the smallest.
  bool skipped_a_delay = false;
  /// For `undecided`: an agent goes round in circles, so no higher limit would help.
  bool loops = false;
  /// Routines on whose repeats the result rests, though they are no proof. Or null.
  std::array<const About*, 2> assumed{};
  /// For `passes`: a delay at which an agent made an action that never happened. Work that is used
  /// again does not tell of it a second time.
  std::optional<Round> slip{};
};

/// Orders delays as 0, 1, -1, 2, -2 and so on.
constexpr Round delay_rank(Round delay) { return delay > 0 ? 2 * delay - 1 : -2 * delay; }

struct Explanation {
  std::string verdict;
  std::string description;
};

/// How far one run went in one respect. The key names that, and has no other meaning.
struct Measure {
  std::uint64_t key = 0;
  Round value = 0;
};

/// Plays a run again. Says how the oracle or an agent then acts otherwise, or gives "".
using Replay = std::function<std::string()>;

/// Checks instances of one algorithm, one after another. It belongs to one thread.
class Checker {
 public:
  Checker() = default;
  Checker(const Checker&) = delete;
  Checker& operator=(const Checker&) = delete;
  virtual ~Checker() = default;

  /// If the instance is that of the previous call but for the order of ports at some nodes,
  /// `reordered` may name them, so that work can be used again. Otherwise it is `all_nodes`.
  virtual CheckResult check(const Graph& graph, const Setup& setup, detail::NodeMask reordered) = 0;
  /// The instance's delay is ignored.
  virtual CheckResult check(const Instance& instance) = 0;

  /// During a poll, or after one has abandoned a check: whether it has met a failure, or a loop.
  [[nodiscard]] virtual CheckResult so_far() const = 0;
  /// Why the last `Instance` was left undecided, and what might help.
  [[nodiscard]] virtual Explanation why_undecided() const = 0;
  /// For an instance that passes: what a fault might depend on in the run at its delay.
  virtual std::vector<Measure> measure(const Instance& instance, Effort& effort) = 0;

  /// The work of all checks so far.
  [[nodiscard]] virtual std::int64_t effort() const = 0;
  /// After this, the effort of a check of an `Instance` does not depend on earlier checks.
  virtual void forget() = 0;
};

/// All that a search knows of an engine. Any thread may call it.
class Engine {
 public:
  Engine() = default;
  Engine(const Engine&) = delete;
  Engine& operator=(const Engine&) = delete;
  virtual ~Engine() = default;

  /// Uses the options' `without`, `max_rounds`, `max_delay` and `no_crossing`. `decisions` replaces
  /// the algorithm's own limit for one instance.
  [[nodiscard]] virtual std::unique_ptr<Checker> checker(const Algorithm& algorithm,
                                                         const VerifyOptions& options, Poll poll,
                                                         std::optional<Round> decisions) const = 0;
  /// Plays one run of a valid instance. With `counting`, the length of one that is sure to pass its
  /// limit may be computed instead. Throws InputError if the algorithm refuses the instance.
  [[nodiscard]] virtual ForecastRun run(const Algorithm& algorithm, const Instance& instance,
                                        const RunOptions& options,
                                        const std::optional<ForecastOptions>& counting) const = 0;
  /// Plays so many decisions of a run, to be compared with later plays. Refers to the algorithm.
  [[nodiscard]] virtual Replay record(const Algorithm& algorithm, Instance instance,
                                      Round decisions, Effort& effort) const = 0;
  /// Runs an instance that was checked as failing afresh, as `run` would, and says what goes wrong.
  [[nodiscard]] virtual Explanation explain_failure(const Algorithm& algorithm,
                                                    const Instance& instance,
                                                    Round max_rounds) const = 0;
};

}  // namespace pebblewalk
