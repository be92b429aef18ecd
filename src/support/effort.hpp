#pragma once

#include <cstdint>
#include <functional>
#include <utility>

namespace pebblewalk {

/// Is called many times a second during long work, and may throw `Abandoned` to end it.
using Poll = std::function<void()>;
struct Abandoned {};

/// Counts work, in units of roughly one decision of an agent. Unlike time, the count is the same on
/// every machine, so a limit on it gives a repeatable result.
class Effort {
 public:
  explicit Effort(Poll poll = {}) : poll_(std::move(poll)) {}

  void spend(std::int64_t units) {
    spent_ += units;
    if (spent_ < next_poll_) return;
    next_poll_ = spent_ + units_between_polls;
    if (poll_) poll_();
  }
  [[nodiscard]] std::int64_t spent() const { return spent_; }

  static constexpr std::int64_t units_between_polls = 1 << 14;

 private:
  Poll poll_;
  std::int64_t spent_ = 0;
  std::int64_t next_poll_ = units_between_polls;
};

}  // namespace pebblewalk
