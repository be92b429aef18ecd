#include "pair/run/cycle_detector.hpp"

#include <bit>

namespace pebblewalk {

std::optional<Repeat> CycleDetector::look(const Configuration& configuration) {
  using detail::Likeness;
  const bool early = ++calls_ <= kept_in_full;
  for (std::size_t index = early ? 0 : kept_ - 1; index < kept_; ++index) {
    const SeenState& seen = seen_[index];
    if (seen.found_alone != configuration.found_alone()) continue;
    const Likeness first = configuration.runner(0).likeness_to(seen.agents[0]);
    if (first == Likeness::different) continue;
    const Likeness second = configuration.runner(1).likeness_to(seen.agents[1]);
    if (second == Likeness::different) continue;
    Repeat repeat{seen.clock, configuration.clock() - seen.clock};
    if (std::min(first, second) == Likeness::unseen) {
      repeat.unseen = &configuration.runner(first == Likeness::unseen ? 0 : 1).about();
    }
    return repeat;
  }
  if (early || std::has_single_bit(calls_)) {
    if (early) ++kept_;
    SeenState& seen = seen_[kept_ - 1];
    configuration.runner(0).save(seen.agents[0]);
    configuration.runner(1).save(seen.agents[1]);
    seen.found_alone = configuration.found_alone();
    seen.clock = configuration.clock();
  }
  return std::nullopt;
}

}  // namespace pebblewalk
