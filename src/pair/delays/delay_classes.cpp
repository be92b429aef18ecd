#include "pair/delays/delay_classes.hpp"

#include <algorithm>

#include "model/crash_site.hpp"
#include "pebblewalk/instance.hpp"
#include "support/invariant.hpp"

namespace pebblewalk {
namespace {

using detail::Activity;

/// Of the delays offered, the one at which the late agent waits longest. The runs of a class end
/// alike, so that one has the most rounds.
struct LongestWait {
  Round delay = 0;
  Round wait = -1;

  void offer(Round its_delay, Round its_wait) {
    if (its_wait > wait) *this = {its_delay, its_wait};
  }
};

struct DelayClass {
  detail::AgentState state;
  LongestWait longest;
};

/// Missing a match costs one more run and nothing else, so only so many are kept to compare with.
constexpr std::size_t max_classes_a_round = 16;
constexpr std::size_t max_rounds_with_classes = 1U << 16U;
constexpr std::size_t max_remembered = 1U << 14U;
constexpr std::size_t max_remembered_length = 256;

}  // namespace

const std::vector<Round>& DelayClasses::representatives(const PlacedInstance& instance,
                                                        int late_agent, const SoloRun& solo,
                                                        Round least) {
  invariant("the solo run cycles or succeeds",
            [&] { return (solo.period > 0) != (solo.end == SoloRun::End::succeeds); });
  const Node start = instance.starts[late_agent];
  key_.assign({solo.cycle_start, solo.period, instance.graph.degree(start), instance.graph.nodes(),
               static_cast<Round>(instance.pebbles[start]), instance.labels[late_agent], least});
  key_.insert(key_.end(), solo.changes.begin(), solo.changes.end());
  if (const auto known = remembered_.find(key_); known != remembered_.end()) return known->second;

  std::vector<Round> delays = classify(instance, late_agent, solo, least);
  if (key_.size() + delays.size() > max_remembered_length) return unremembered_ = std::move(delays);
  if (remembered_.size() == max_remembered) remembered_.clear();
  return remembered_[key_] = std::move(delays);
}

std::vector<Round> DelayClasses::classify(const PlacedInstance& instance, int late_agent,
                                          const SoloRun& solo, Round least) {
  std::vector<Round> delays;
  std::map<Round, std::vector<DelayClass>> by_round;
  LongestWait stopping;
  Round delay_played = 0;
  const CrashSite site(instance.definition, instance, "an agent", &delay_played);
  for (Round delay = least; delay < solo.length(); ++delay) {
    delay_played = late_agent == 1 ? delay : -delay;
    late_.reset(instance, late_agent, 0);
    const std::optional<Round> acts = play_until_it_acts(solo, delay);
    if (acts && (solo.is_over_by(*acts) || late_.activity() == Activity::stopped)) {
      // The run is the solo run, whenever this happens. It has the most rounds either at the
      // smallest such delay or at the longest wait.
      if (stopping.wait < 0) delays.push_back(delay);
      stopping.offer(delay, *acts - delay);
      continue;
    }
    if (!acts || by_round.size() == max_rounds_with_classes) {
      delays.push_back(delay);
      continue;
    }
    std::vector<DelayClass>& classes = by_round[solo.fold(*acts)];
    const auto same = std::ranges::find_if(classes, [&](const DelayClass& known) {
      return late_.likeness_to(known.state) == detail::Likeness::same;
    });
    if (same != classes.end()) {
      same->longest.offer(delay, *acts - delay);
    } else if (classes.size() < max_classes_a_round) {
      late_.save(classes.emplace_back(DelayClass{{}, {delay, *acts - delay}}).state);
    } else {
      delays.push_back(delay);
    }
  }

  // The delays so far are in order, and may be millions: too many to sort between two polls.
  const std::ptrdiff_t in_order = std::ssize(delays);
  if (stopping.wait >= 0) delays.push_back(stopping.delay);
  for (const auto& [round, classes] : by_round) {
    for (const DelayClass& each : classes) delays.push_back(each.longest.delay);
  }
  std::sort(delays.begin() + in_order, delays.end());
  std::ranges::inplace_merge(delays, delays.begin() + in_order);
  delays.erase(std::ranges::unique(delays).begin(), delays.end());
  return delays;
}

std::optional<Round> DelayClasses::play_until_it_acts(const SoloRun& solo, Round wake_up) {
  const std::size_t max_steps = 4096 + 8 * solo.changes.size();
  Round round = wake_up;
  for (std::size_t step = 0; step < max_steps; ++step) {
    if (effort_ != nullptr) effort_->spend(1);
    if (solo.is_over_by(round)) return solo.length();
    late_.observe(solo.near_in(round), [] {});
    if (late_.activity() == Activity::walking || late_.activity() == Activity::stopped)
      return round;
    if (late_.is_at_fault()) break;
    const Round rounds =
        std::min(late_.rounds_left(), late_.listens() ? solo.steady_from(round) : for_ever);
    if (rounds > longest_delay - round) break;
    late_.advance(rounds);
    round += rounds;
  }
  return std::nullopt;
}

}  // namespace pebblewalk
