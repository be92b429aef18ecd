#include "search/enumerate/cursor.hpp"

#include <utility>

#include "model/structure.hpp"
#include "support/invariant.hpp"
#include "support/random.hpp"

namespace pebblewalk {

Instance random_instance_of(const SearchSpace& space, const SearchSpace::Member& member,
                            Random& random) {
  Graph graph = member.base.graph;
  shuffle_ports(graph, random.next());
  const Setups setups(space.problem(), graph.nodes());
  const std::uint64_t seed = random.next();
  const Setup setup = setups.sampled(seed, random.below(setups.sample_size()));
  return space.instance_on(member, std::move(graph), setup, 0);
}

Instance random_run_of(const SearchSpace& space, Random& random) {
  Instance instance =
      random_instance_of(space, space.members()[random.below(space.members().size())], random);
  if (space.problem().has_delays()) instance.delay = static_cast<Round>(random.below(21)) - 10;
  return instance;
}

void InstanceCursor::seek(std::uint64_t index) {
  const SearchSpace::Member& member = space_.member_of(index);
  const bool same_graph = std::exchange(member_, &member) == &member;
  index_ = index;
  if (space_.options().sample) {
    draw_sample();
    return;
  }
  if (!same_graph || !labellings_) labellings_.emplace(member.base.graph, space_.problem().agents);
  const Setups setups(space_.problem(), member.base.graph.nodes());
  invariant("a graph has as many labellings as were counted",
            [&] { return labellings_->size() * setups.variants() == member.size; });
  const std::uint64_t labelling = (index - member.first) % labellings_->size();
  labellings_->seek(labelling);
  setup_ = setups.variant(labellings_->starts(), (index - member.first) / labellings_->size());
  setup_end_ = index - labelling + labellings_->end_of_starts();
}

detail::NodeMask InstanceCursor::advance(std::uint64_t stride) {
  index_ += stride;
  invariant("a step stays within its graph",
            [&] { return index_ < member_->first + member_->size; });
  if (labellings_ && index_ < setup_end_) return labellings_->advance(stride);
  seek(index_);
  return detail::all_nodes;
}

void InstanceCursor::draw_sample() {
  const Setups setups(space_.problem(), member_->base.graph.nodes());
  const std::uint64_t number = (index_ - member_->first) % setups.sample_size();
  const std::uint64_t labelling = index_ - number;
  const std::uint64_t seed = mix(space_.options().seed, labelling);
  if (std::exchange(sampled_from_, labelling) != labelling) {
    sampled_ = member_->base.graph;
    shuffle_ports(sampled_, seed);
  }
  setup_ = setups.sampled(seed, number);
}

Instance InstanceCursor::instance(Round delay) const {
  return space_.instance_on(*member_, graph(), setup_, delay);
}

}  // namespace pebblewalk
