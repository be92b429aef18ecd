#include "render/playback.hpp"

#include <algorithm>
#include <cstdlib>

#include "model/problem.hpp"
#include "pebblewalk/error.hpp"
#include "support/numbers.hpp"

namespace pebblewalk::render {

Playback::Playback(const Trace& trace, const Outcome& outcome, Round max_frames)
    : trace_(trace), outcome_(outcome), early_(trace.instance.delay < 0 ? 1 : 0) {
  const Round delay = std::abs(trace.instance.delay);
  origin_ = std::min<Round>(delay, std::ssize(trace.moves.at(early_)) + 1);
  if (origin_ < delay) folded_ = delay - origin_ + 1;

  const Round end = outcome.elapsed >= delay ? origin_ + (outcome.elapsed - delay)
                                             : std::min(outcome.elapsed, origin_);
  // Nobody moves in the round of a bad port.
  const Round moving = outcome.verdict == Verdict::bad_port ? end - 1 : end;
  Round known = std::min(moving, max_frames);
  for (int agent = 0; agent < agents(); ++agent) {
    if (!trace.running.at(agent)) continue;
    known = std::min(known, wake(agent) + std::ssize(trace.moves.at(agent)));
  }
  whole_ = known == moving;
  last_ = whole_ ? end : known;
  for (int agent = 0; agent < agents(); ++agent) {
    const std::span all(trace.moves.at(agent));
    moves_.at(agent) = all.first(std::clamp<Round>(known - wake(agent), 0, std::ssize(all)));
  }
}

bool Playback::fails() const { return whole_ && is_failure(outcome_.verdict); }

bool Playback::stops(int agent) const {
  return !trace_.running.at(agent) && moves(agent).size() == trace_.moves.at(agent).size();
}

State Playback::state(int agent, Round frame) const {
  if (frame < wake(agent)) return State::asleep;
  return stops(agent) && frame >= wake(agent) + std::ssize(moves(agent)) ? State::stopped
                                                                         : State::awake;
}

Node Playback::after(int agent, Round frame, Node node) const {
  const Round index = frame - wake(agent);
  if (index < 0 || index >= std::ssize(moves(agent)) || moves(agent)[index] == stays) return node;
  return instance().graph.neighbour(node, moves(agent)[index]);
}

std::optional<std::uint32_t> Playback::span_at(const std::vector<RoutineSpan>& spans, int agent,
                                               Round frame) const {
  const auto next = std::ranges::upper_bound(spans, frame - wake(agent), {}, &RoutineSpan::from);
  if (next == spans.begin()) return std::nullopt;
  return std::prev(next)->routine;
}

const RoutineNote* Playback::routine(int agent, Round frame) const {
  const auto index = span_at(trace_.spans.at(agent), agent, frame);
  return index ? &trace_.routines.at(*index) : nullptr;
}

std::string_view Playback::helper(int agent, Round frame) const {
  const auto index = span_at(trace_.helper_spans.at(agent), agent, frame);
  return index ? std::string_view(trace_.helpers.at(*index)) : "";
}

std::string Playback::clock_text(Round frame) const {
  const auto called = [&](int agent) { return agent_text(instance().problem, agent); };
  if (frame > origin_) return "After round " + grouped(frame - origin_);
  if (origin_ == 0) return agents() == 1 ? "The agent wakes" : "Both agents wake";
  if (frame == origin_) return "The " + called(1 - early_) + " wakes";
  if (frame == 0) return "The " + called(early_) + " wakes";
  return "After the " + called(early_) + "'s round " + grouped(frame) + ", before the other wakes";
}

Round Playback::frame_of(Round round) const {
  if (round == for_ever) return last_;
  const Round delay = std::abs(instance().delay);
  const auto round_of = [&](Round frame) { return frame - (frame >= origin_ ? origin_ : delay); };
  if (round < -delay || round > round_of(last_)) {
    throw InputError("there is no round " + grouped(round) + " to draw: the rounds go from " +
                     grouped(-delay) + " to " + grouped(round_of(last_)));
  }
  return round >= 0 ? origin_ + round : std::min(delay + round, origin_ - 1);
}

}  // namespace pebblewalk::render
