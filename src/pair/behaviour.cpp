#include "pair/behaviour.hpp"

#include <algorithm>

#include "model/crash_site.hpp"
#include "model/oracle.hpp"
#include "model/problem.hpp"
#include "pair/run/hints.hpp"
#include "pebblewalk/error.hpp"
#include "support/random.hpp"

namespace pebblewalk {

std::vector<Measure> BehaviourMeter::measure(const Definition& definition, Repairs repairs,
                                             const Instance& instance, Effort& effort) {
  // Close watching is slow, and most runs show what they can do early on.
  constexpr Round max_steps = 10'000;
  const Setting setting = setting_of(instance, repairs);
  try {
    ask_oracle(definition, setting, placement_);
  } catch (const OracleError&) {
    return {};
  }
  case_ = mix_text(0, placement_.case_name);
  places_ = {};
  measures_.clear();
  const PlacedInstance placed{setting, placement_.pebbles, definition, instance.problem};
  const CrashSite site(definition, placed, "an agent", &instance.delay);
  simulator_.run(placed, instance.delay,
                 {.max_rounds = default_max_rounds, .observer = this, .effort = &effort},
                 [&](const Configuration& /*now*/, Round rounds) {
                   return simulator_.steps() < max_steps ? rounds : 0;
                 });
  return measures_;
}

std::size_t BehaviourMeter::find(std::uint64_t key, std::size_t count) {
  const std::size_t index = std::ranges::find(measures_, key, &Measure::key) - measures_.begin();
  while (measures_.size() < index + count) measures_.push_back({key++});
  return index;
}

void BehaviourMeter::reach(std::size_t measure, Round value) {
  measures_[measure].value = std::max(measures_[measure].value, value);
}

void BehaviourMeter::began(int agent, const About& about) {
  const auto [name, is_new] = names_.try_emplace(&about);
  if (is_new) name->second = mix_text(1, about.name);
  const std::uint64_t routine = mix(case_, name->second);
  ++measures_[find(mix(places_.at(agent).routine + 1, routine), 1)].value;
  places_.at(agent) = {routine};
}

void BehaviourMeter::decided(int agent, const char* helper, std::string /*note*/) {
  Place& place = places_.at(agent);
  if (!place.is_known || helper != place.helper) {
    const auto [name, is_new] = names_.try_emplace(helper);
    if (is_new) name->second = mix_text(2, helper_text(helper));
    place = {place.routine, helper, find(mix(place.routine, name->second), 3), 0, true};
  }
  reach(place.measures + 2, simulator_.configuration().runner(agent).depth());
}

void BehaviourMeter::acted(int agent, Round /*clock*/, Round rounds, const Port* ports) {
  Place& place = places_.at(agent);
  place.rounds += rounds;
  reach(place.measures, place.rounds);
  if (ports != nullptr) reach(place.measures + 1, *ports);
}

}  // namespace pebblewalk
