#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "pebblewalk/instance.hpp"
#include "pebblewalk/outcome.hpp"

namespace pebblewalk::render {

enum class State : std::uint8_t { asleep, awake, stopped };

/// A judged trace as a series of frames. Frame f is the state after f rounds from the earlier
/// wake-up, except that the rounds in which one agent has stopped and the other still sleeps, of
/// which there may be 10^18, are folded into one.
class Playback {
 public:
  /// Refers to both arguments. The trace may end before the outcome does.
  Playback(const Trace& trace, const Outcome& outcome, Round max_frames = for_ever);

  [[nodiscard]] const Trace& trace() const { return trace_; }
  [[nodiscard]] const Instance& instance() const { return trace_.instance; }
  [[nodiscard]] const Outcome& outcome() const { return outcome_; }
  [[nodiscard]] int agents() const { return instance().problem.agents; }

  /// The frame of the later wake-up. Frame origin + r is the state after round r.
  [[nodiscard]] Round origin() const { return origin_; }
  [[nodiscard]] Round last() const { return last_; }
  /// How many rounds the step into `origin` stands for, if several; or else 0.
  [[nodiscard]] Round folded() const { return folded_; }
  /// Whether the last frame is where the outcome ends.
  [[nodiscard]] bool is_whole() const { return whole_; }
  /// Whether the last frame shows a failure.
  [[nodiscard]] bool fails() const;

  [[nodiscard]] Round wake(int agent) const { return agent == early_ ? 0 : origin_; }
  /// The moves that are carried out by the last frame; all are valid.
  [[nodiscard]] std::span<const Port> moves(int agent) const { return moves_.at(agent); }
  [[nodiscard]] bool stops(int agent) const;
  [[nodiscard]] State state(int agent, Round frame) const;
  /// Where the agent is after the round that follows `frame`, if it is on `node` before.
  [[nodiscard]] Node after(int agent, Round frame, Node node) const;
  /// What it is in during that round; null or "" if the trace does not say.
  [[nodiscard]] const RoutineNote* routine(int agent, Round frame) const;
  [[nodiscard]] std::string_view helper(int agent, Round frame) const;

  /// Such as "After round 7".
  [[nodiscard]] std::string clock_text(Round frame) const;
  /// The frame after `round`, which counts back from the later wake-up if negative, and is the last
  /// if for_ever. Throws InputError if there is none.
  [[nodiscard]] Round frame_of(Round round) const;

 private:
  [[nodiscard]] std::optional<std::uint32_t> span_at(const std::vector<RoutineSpan>& spans,
                                                     int agent, Round frame) const;

  const Trace& trace_;
  const Outcome& outcome_;
  int early_;
  Round origin_ = 0;
  Round last_ = 0;
  Round folded_ = 0;
  bool whole_ = true;
  std::array<std::span<const Port>, 2> moves_{};
};

}  // namespace pebblewalk::render
