#pragma once

#include <optional>

#include "pebblewalk/instance.hpp"
#include "support/random.hpp"

namespace pebblewalk::hunt {

/// The instance after a few small changes to its ports and setup, and if it `may_reshape`, to its
/// nodes and edges. None if the result is no valid instance.
std::optional<Instance> mutated(const Instance& parent, bool may_reshape, Random& random);

}  // namespace pebblewalk::hunt
