#include "pair/delays/run_suffix.hpp"

#include <algorithm>
#include <cstdlib>
#include <limits>

namespace pebblewalk {
namespace {

using detail::Activity;
using detail::NodeMask;

constexpr Node mask_bits = std::numeric_limits<NodeMask>::digits;

std::uint64_t near_uses(const Configuration& now) {
  return now.runner(0).near_uses() + now.runner(1).near_uses();
}

}  // namespace

void SuffixRecorder::begin(Round delay) {
  suffix_.delay = delay;
  is_open_ = false;
}

void SuffixRecorder::open(const Configuration& now) {
  is_open_ = true;
  is_valid_ = now.nodes() <= mask_bits;
  near_uses_ = near_uses(now);
  suffix_.rounds = now.clock() - std::abs(suffix_.delay);
  for (int agent = 0; agent < 2 && is_valid_; ++agent) {
    const detail::AgentRunner& runner = now.runner(agent);
    is_valid_ = !runner.listens() && runner.activity() != Activity::asleep;
    RunSuffix::Part& part = suffix_.parts[agent];
    part.visited = 0;
    for (Node node = 0; node < now.nodes(); ++node) {
      if (now.has_visited(agent, node)) part.visited |= detail::mask_of(node);
    }
    part.lead_in.assign(1, runner.node());
    part.walk.reset();
  }
}

void SuffixRecorder::watch_walks(const Configuration& now, Round rounds) {
  if (!is_open_) open(now);
  is_valid_ = is_valid_ && follow(now, 0, rounds) && follow(now, 1, rounds);
}

// Returns whether what the agent does is still a part of a suffix.
bool SuffixRecorder::follow(const Configuration& now, int agent, Round rounds) {
  const detail::AgentRunner& runner = now.runner(agent);
  RunSuffix::Part& part = suffix_.parts[agent];
  if (runner.has_walked()) {
    if (!runner.only_walked_last() || runner.actions() > detail::AgentContext::max_moves)
      return false;
    if (part.walk) return true;
    runner.save(part.walk.emplace());
    // A walk without a move has ended already, and left no routine to save.
    return now.walks(agent) && runner.can_be_restored();
  }
  if (runner.activity() == Activity::stopped) return true;
  if (rounds > static_cast<Round>(RunSuffix::max_lead_in - part.lead_in.size())) return false;
  for (Round round = 0; round < rounds; ++round) {
    part.lead_in.push_back(now.walks(agent) ? runner.nodes_ahead()[round] : runner.node());
  }
  return true;
}

const RunSuffix* SuffixRecorder::end(const Configuration& last) {
  watch_walks(last, 0);
  return is_valid_ && near_uses(last) == near_uses_ ? &suffix_ : nullptr;
}

inline bool SuffixPlayer::share(std::size_t length) const {
  unsigned meetings = 0;
  for (std::size_t round = 0; round < length; round += block) {
    for (std::size_t at = 0; at < block; ++at)
      meetings |= paths_[0][round + at] == paths_[1][round + at] ? 1 : 0;
  }
  return meetings != 0;
}

bool SuffixPlayer::cross(std::size_t length) const {
  const auto& [one, other] = paths_;
  for (std::size_t round = 1; round < length; ++round) {
    if (one[round] != other[round] && one[round] == other[round - 1] &&
        other[round] == one[round - 1])
      return true;
  }
  return false;
}

inline bool SuffixPlayer::explore(const PlacedInstance& instance, const RunSuffix& suffix,
                                  std::size_t length) const {
  const NodeMask all = detail::all_nodes >> (mask_bits - instance.graph.nodes());
  const bool each = instance.problem.goal == Goal::explore_each;
  NodeMask visited = suffix.parts[0].visited | suffix.parts[1].visited;
  for (int agent = 0; agent < instance.problem.agents; ++agent) {
    if (each) visited = suffix.parts[agent].visited;
    // From the end, where the nodes are that the run had not reached before.
    for (std::size_t round = length; round > 0 && visited != all; --round)
      visited |= detail::mask_of(paths_[agent][round - 1]);
    if (each && visited != all) return false;
  }
  return visited == all;
}

Round SuffixPlayer::play(const PlacedInstance& instance, const RunSuffix& suffix) {
  if (!suffix.has_walk()) return suffix.rounds;
  detail::SharedCall shared;
  std::array<std::size_t, 2> lengths{};
  for (int agent = 0; agent < 2; ++agent) {
    const RunSuffix::Part& part = suffix.parts[agent];
    Node* end = paths_[agent].data();
    for (const Node node : part.lead_in) *end++ = node;
    if (part.walk) {
      if (!runners_[agent].walk(instance, agent, *part.walk, shared)) return unconfirmed;
      end = std::ranges::copy(runners_[agent].walked(), end).out;
    }
    lengths[agent] = end - paths_[agent].data();
  }
  const std::size_t length = std::max(lengths[0], lengths[1]);
  for (int agent = 0; agent < 2; ++agent) {
    // An agent that has stopped stays where it is.
    const Node last = paths_[agent][lengths[agent] - 1];
    for (std::size_t round = lengths[agent]; round < length; round += block)
      std::fill_n(&paths_[agent][round], block, last);
    std::fill_n(&paths_[agent][length], block, last);
  }
  const Problem& problem = instance.problem;
  const bool succeeds = (problem.may_share || !share(length)) &&
                        (problem.may_cross || !cross(length)) && explore(instance, suffix, length);
  return succeeds ? suffix.rounds + static_cast<Round>(length) - 1 : unconfirmed;
}

}  // namespace pebblewalk
