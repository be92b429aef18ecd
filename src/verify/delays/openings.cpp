#include "verify/delays/openings.hpp"

namespace pebblewalk {

void Openings::clear() {
  last_ = nullptr;
  keyed_ = 0;
  if (!known_.empty()) known_.clear();
}

// Only an exhaustive search says what it reordered, and its nodes fit a byte.
void Openings::make_key(const Graph& graph, std::span<const Pebble> pebbles) {
  key_.clear();
  for (Node node = 0; node < graph.nodes(); ++node) {
    key_.push_back(static_cast<char>(pebbles[node]));
    if ((keyed_ & detail::mask_of(node)) == 0) continue;
    for (const Arc& arc : graph.arcs(node)) key_.push_back(static_cast<char>(arc.to));
  }
}

const Opening* Openings::look_up(const Graph& graph, std::span<const Pebble> pebbles) {
  make_key(graph, pebbles);
  const auto found = known_.find(key_);
  return last_ = found == known_.end() ? nullptr : &found->second;
}

void Openings::add(const Graph& graph, std::span<const Pebble> pebbles, const Opening& opening) {
  constexpr std::size_t max_known = 1024;
  if ((opening.ports_used & ~keyed_) != 0 || known_.size() == max_known) known_.clear();
  keyed_ |= opening.ports_used;
  make_key(graph, pebbles);
  last_ = &(known_[key_] = opening);
}

}  // namespace pebblewalk
