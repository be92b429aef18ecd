#pragma once

#include <array>
#include <csignal>

#include "support/effort.hpp"

namespace pebblewalk {

/// While it lives, the signals by which a person or a scheduler ends a job are only noted. Once one
/// has come this stays so, since another often follows while the report is being printed. But a
/// Ctrl-C or SIGTERM that comes two seconds or more after the first signal is fatal, as usual.
class Interruptions {
 public:
  Interruptions();
  Interruptions(const Interruptions&) = delete;
  Interruptions& operator=(const Interruptions&) = delete;
  ~Interruptions();

  [[nodiscard]] static bool raised();

 private:
  static constexpr std::array signals{SIGINT, SIGTERM, SIGHUP, SIGUSR1, SIGUSR2, SIGXCPU};

  std::array<struct sigaction, signals.size()> before_{};
};

/// A `Poll`.
inline void abandon_if_interrupted() {
  if (Interruptions::raised()) throw Abandoned();
}

}  // namespace pebblewalk
