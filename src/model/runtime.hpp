#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <string_view>

#include "model/work_limits.hpp"
#include "pebblewalk/algorithm.hpp"
#include "support/child_process.hpp"
#include "support/system.hpp"

namespace pebblewalk {

/// The words in which a hint speaks of an algorithm's code.
struct Phrases {
  std::string_view language = "C++";
  /// What a routine did, if an action that it made never happened.
  std::string_view lost_action = "made an action or called a helper without `co_await`";
  /// A part of what a routine remembers.
  std::string_view state = "a member";
  /// A loop and the same as a routine that returns itself. The routine's name goes between the two.
  std::string_view loop_before_name = "`while (c) { ... }`, `if (c) { ...; co_return ";
  std::string_view loop_after_name = "{}; }`";
  std::string_view wait_for_other = "`co_await agent.stay_until_near();`";
  /// What most often makes a run differ from its replay.
  std::string_view impurities =
      "a static or global variable, a random generator without a seed, or a value that was never "
      "set";
};

/// All that depends on the language in which an algorithm is written. The defaults are for one that
/// is compiled into the program.
struct detail::Runtime {
  WorkLimits limits{};
  Phrases phrases{};
  /// Stands for its code and constants, in checkpoints and shards. If absent, the program does.
  std::optional<std::uint64_t> fingerprint{};
  /// Present if its code runs on one thread at a time, so that work in parallel takes processes.
  std::optional<ProcessHost> processes{};
  /// Stands for the installed code that it calls, or gives 0 if there is none. It may take seconds.
  std::function<std::uint64_t()> libraries = hash_of_libraries;
};

inline const detail::Runtime& runtime_of(const Definition& definition) {
  static const detail::Runtime compiled;
  return definition.interpreter ? *definition.interpreter : compiled;
}

inline const WorkLimits& limits_of(const Algorithm& algorithm) {
  return runtime_of(algorithm.definition()).limits;
}

/// How many of so many threads can run the algorithm at once.
inline int usable_threads(const Algorithm& algorithm, int threads) {
  return runtime_of(algorithm.definition()).processes ? 1 : threads;
}

}  // namespace pebblewalk
