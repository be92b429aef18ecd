#pragma once

#include <array>
#include <csignal>

#include "support/feedback.hpp"

namespace pebblewalk {

/// While it lives, the signals by which a person or a scheduler ends a job are only noted. Once one
/// has come this stays so, since another often follows while the report is being printed. But a
/// Ctrl-C or SIGTERM that comes two seconds or more after the first signal is fatal, as usual.
/// If the feedback has `interrupted`, that is asked instead, and signals are left alone.
class Interruptions {
 public:
  explicit Interruptions(const Feedback& feedback);
  Interruptions(const Interruptions&) = delete;
  Interruptions& operator=(const Interruptions&) = delete;
  ~Interruptions();

  [[nodiscard]] bool raised() const;
  /// Refers to this object.
  [[nodiscard]] Poll poll() const {
    return [this] {
      if (raised()) throw Abandoned();
    };
  }

 private:
  static constexpr std::array signals{SIGINT, SIGTERM, SIGHUP, SIGUSR1, SIGUSR2, SIGXCPU};

  std::function<bool()> ask_caller_;
  std::array<struct sigaction, signals.size()> before_{};
};

}  // namespace pebblewalk
