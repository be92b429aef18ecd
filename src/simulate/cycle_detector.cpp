#include "simulate/cycle_detector.hpp"

#include <bit>

namespace pebblewalk {

std::optional<Repeat> CycleDetector::look(const Configuration& configuration) {
  using detail::Likeness;
  const bool early = ++calls_ <= kept_in_full;
  for (std::size_t index = early ? 0 : kept_ - 1; index < kept_; ++index) {
    const Snapshot& snapshot = snapshots_[index];
    if (snapshot.found_alone != configuration.found_alone()) continue;
    const Likeness first = configuration.runner(0).likeness_to(snapshot.agents[0]);
    if (first == Likeness::different) continue;
    const Likeness second = configuration.runner(1).likeness_to(snapshot.agents[1]);
    if (second == Likeness::different) continue;
    Repeat repeat{snapshot.clock, configuration.clock() - snapshot.clock};
    if (std::min(first, second) == Likeness::unseen) {
      repeat.unseen = &configuration.runner(first == Likeness::unseen ? 0 : 1).about();
    }
    return repeat;
  }
  if (early || std::has_single_bit(calls_)) {
    if (early) ++kept_;
    Snapshot& snapshot = snapshots_[kept_ - 1];
    configuration.runner(0).save(snapshot.agents[0]);
    configuration.runner(1).save(snapshot.agents[1]);
    snapshot.found_alone = configuration.found_alone();
    snapshot.clock = configuration.clock();
  }
  return std::nullopt;
}

}  // namespace pebblewalk
