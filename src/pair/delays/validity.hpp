#pragma once

#include "pebblewalk/detail/arc.hpp"

namespace pebblewalk {

/// Says whether what was learnt from one instance still holds for the next. It does while the
/// pebbles, and the ports that its runs used, stay as they are.
struct Validity {
  bool holds = false;
  detail::NodeMask ports_used = 0;

  /// `all_nodes` stands for any other change, too.
  void forget(detail::NodeMask reordered) {
    if (reordered == detail::all_nodes || (reordered & ports_used) != 0) holds = false;
  }
};

}  // namespace pebblewalk
