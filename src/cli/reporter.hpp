#pragma once

#include <chrono>
#include <functional>
#include <string>

#include "cli/dispatch.hpp"
#include "support/feedback.hpp"

namespace pebblewalk::cli {

/// Shows the library's feedback on standard error. On a terminal, progress is one line that is
/// rewritten, comes after half a second, and goes when this object does. A log gets a line a
/// minute.
class Reporter {
 public:
  using Clock = std::chrono::steady_clock;

  explicit Reporter(
      const Context& context, std::function<Clock::time_point()> now = [] { return Clock::now(); });
  Reporter(const Reporter&) = delete;
  Reporter& operator=(const Reporter&) = delete;
  ~Reporter() { clear(); }

  /// Refers to this object.
  Feedback feedback();

 private:
  void show(const std::string& text);
  void clear();

  const Context& context_;
  std::function<Clock::time_point()> now_;
  Clock::time_point next_;
  bool shown_ = false;
};

}  // namespace pebblewalk::cli
