#include "verify/enumerate/cursor.hpp"

#include <utility>

#include "model/structure.hpp"
#include "support/invariant.hpp"
#include "support/random.hpp"

namespace pebblewalk {

Starts sampled_pair(Node nodes, std::uint64_t seed, std::uint64_t pair) {
  const std::uint64_t pairs = std::uint64_t{nodes} * (nodes - 1);
  if (pairs > sampled_starts(nodes)) pair = mix(seed, pair) % pairs;
  const auto first = static_cast<Node>(pair / (nodes - 1));
  const auto second = static_cast<Node>(pair % (nodes - 1));
  return {first, second < first ? second : second + 1};
}

Instance random_instance_of(const SearchSpace::Member& member, Random& random) {
  Instance instance{member.base.graph};
  shuffle_ports(instance.graph, random.next());
  const Node nodes = instance.graph.nodes();
  const std::uint64_t seed = random.next();
  instance.starts = sampled_pair(nodes, seed, random.below(sampled_starts(nodes)));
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
  if (!same_graph || !labellings_) labellings_.emplace(member.base.graph);
  invariant("a graph has as many labellings as were counted",
            [&] { return labellings_->size() == member.size; });
  labellings_->seek(index - member.first);
}

detail::NodeMask InstanceCursor::advance(std::uint64_t stride) {
  index_ += stride;
  invariant("a step stays within its graph",
            [&] { return index_ < member_->first + member_->size; });
  if (labellings_) return labellings_->advance(stride);
  draw_sample();
  return detail::all_nodes;
}

void InstanceCursor::draw_sample() {
  const Node nodes = member_->base.graph.nodes();
  const std::uint64_t pair = (index_ - member_->first) % sampled_starts(nodes);
  const std::uint64_t labelling = index_ - pair;
  const std::uint64_t seed = mix(space_.options().seed, labelling);
  if (std::exchange(sampled_from_, labelling) != labelling) {
    sampled_ = member_->base.graph;
    shuffle_ports(sampled_, seed);
  }
  starts_ = sampled_pair(nodes, seed, pair);
}

Instance InstanceCursor::instance(Round delay) const {
  return space_.instance_on(*member_, graph(), starts(), delay);
}

}  // namespace pebblewalk
