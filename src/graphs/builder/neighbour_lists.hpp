#pragma once

#include <algorithm>
#include <cstdint>
#include <vector>

namespace pebblewalk::io {

using NeighbourLists = std::vector<std::vector<std::uint64_t>>;

/// Whether these can be the neighbours of the first of `nodes` nodes, numbered from 0: no loop, no
/// repeat, and each edge at both ends. Rows that mean something else hardly ever agree so.
inline bool lists_agree(NeighbourLists lists, std::uint64_t nodes) {
  for (auto& list : lists) {
    std::ranges::sort(list);
    if (std::ranges::adjacent_find(list) != list.end()) return false;
  }
  bool any_confirmed = false;
  for (std::uint64_t node = 0; node < lists.size(); ++node) {
    for (const std::uint64_t other : lists[node]) {
      if (other == node || other >= nodes) return false;
      if (other >= lists.size()) continue;
      if (!std::ranges::binary_search(lists[other], node)) return false;
      any_confirmed = true;
    }
  }
  return any_confirmed;
}

}  // namespace pebblewalk::io
