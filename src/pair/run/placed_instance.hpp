#pragma once

#include <span>

#include "pebblewalk/algorithm.hpp"

namespace pebblewalk {

/// An instance with its pebbles laid, but for the delay.
struct PlacedInstance : Setting {
  std::span<const Pebble> pebbles;
  const Definition& definition;
  /// The definition's, or that with crossing forbidden.
  const Problem& problem;
};

}  // namespace pebblewalk
