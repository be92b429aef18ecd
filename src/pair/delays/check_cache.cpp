#include "pair/delays/check_cache.hpp"

namespace pebblewalk {

void CheckCache::clear() {
  last_ = nullptr;
  keyed_ = 0;
  if (!known_.empty()) known_.clear();
}

// Only an exhaustive search says what it reordered, and its nodes fit a byte.
void CheckCache::make_key(const Graph& graph, std::span<const Pebble> pebbles) {
  key_.clear();
  for (Node node = 0; node < graph.nodes(); ++node) {
    key_.push_back(static_cast<char>(pebbles[node]));
    if ((keyed_ & detail::mask_of(node)) == 0) continue;
    for (const Arc& arc : graph.arcs(node)) key_.push_back(static_cast<char>(arc.to));
  }
}

const CachedCheck* CheckCache::look_up(const Graph& graph, std::span<const Pebble> pebbles) {
  make_key(graph, pebbles);
  const auto found = known_.find(key_);
  return last_ = found == known_.end() ? nullptr : &found->second;
}

void CheckCache::add(const Graph& graph, std::span<const Pebble> pebbles,
                     const CachedCheck& cached) {
  constexpr std::size_t max_known = 1024;
  if ((cached.ports_used & ~keyed_) != 0 || known_.size() == max_known) known_.clear();
  keyed_ |= cached.ports_used;
  make_key(graph, pebbles);
  last_ = &(known_[key_] = cached);
}

}  // namespace pebblewalk
