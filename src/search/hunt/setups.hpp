#pragma once

#include "pebblewalk/instance.hpp"
#include "support/random.hpp"

namespace pebblewalk::hunt {

/// Chooses the starts, and the target and labels if the instance's problem has them. It favours
/// nodes that stand out: of extreme degree, adjacent, alike, or far apart.
void draw_setup(Instance& instance, Random& random);

/// Puts the ports in a random order, or in one that is extreme for a search from a start.
void draw_ports(Instance& instance, Random& random);

}  // namespace pebblewalk::hunt
