#pragma once

#include <sys/types.h>

#include <cstdint>
#include <functional>

#include "pebblewalk/algorithm.hpp"

namespace pebblewalk {

/// What the engine must know of an algorithm in Python. Its code runs on one thread at a time, so a
/// search uses processes. Its routines are compared in full, so no repeat is ever assumed.
struct detail::Interpreter {
  Interpreter() = default;
  Interpreter(const Interpreter&) = delete;
  Interpreter& operator=(const Interpreter&) = delete;
  virtual ~Interpreter() = default;

  /// Stands for the algorithm's code and constants, in checkpoints and shards.
  [[nodiscard]] virtual std::uint64_t fingerprint() const = 0;
  /// Like the system's `fork`, and the child can run the algorithm.
  [[nodiscard]] virtual pid_t fork() const = 0;
  /// Does `work`, which mostly waits for other processes, and lets the interpreter go on meanwhile.
  virtual void set_aside(const std::function<void()>& work) const = 0;
};

/// For a limit that stands for some seconds of work: Python takes dozens of times as long.
inline std::int64_t scaled_limit(std::int64_t limit, const Algorithm& algorithm) {
  return algorithm.definition().interpreter ? limit / 50 : limit;
}

}  // namespace pebblewalk
