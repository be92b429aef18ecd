#pragma once

#include <span>
#include <string>
#include <unordered_map>
#include <vector>

#include "pair/delays/delay_result.hpp"
#include "pair/delays/run_suffix.hpp"

namespace pebblewalk {

/// A check of one instance, but for its suffixes. It holds for each labelling that has the same
/// pebbles, and the same ports at the nodes where it used any.
struct CachedCheck {
  detail::NodeMask ports_used = 0;
  DelayResult result;
  /// One for each run, which settle the result's delay and rounds. None if no run has a walk.
  std::vector<RunSuffix> suffixes;
};

/// The checks that were made on one graph and setup, for other labellings to use.
class CheckCache {
 public:
  /// `all_nodes` stands for another graph or setup.
  void note_ports_changed(detail::NodeMask reordered) {
    if (reordered == detail::all_nodes) clear();
    if (last_ != nullptr && (last_->ports_used & reordered) != 0) last_ = nullptr;
  }
  void note_pebbles_changed() { last_ = nullptr; }
  /// One that holds for this labelling, or null.
  const CachedCheck* find(const Graph& graph, std::span<const Pebble> pebbles) {
    return last_ != nullptr || known_.empty() ? last_ : look_up(graph, pebbles);
  }
  void add(const Graph& graph, std::span<const Pebble> pebbles, const CachedCheck& cached);

 private:
  void clear();
  const CachedCheck* look_up(const Graph& graph, std::span<const Pebble> pebbles);
  void make_key(const Graph& graph, std::span<const Pebble> pebbles);

  /// The one that was found or added last, while it still holds.
  const CachedCheck* last_ = nullptr;
  /// The nodes whose ports any of them used. A key has their ports, and all pebbles.
  detail::NodeMask keyed_ = 0;
  std::string key_;
  std::unordered_map<std::string, CachedCheck> known_;
};

}  // namespace pebblewalk
