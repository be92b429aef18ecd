#pragma once

#include <cstdint>

#include "pebblewalk/algorithm.hpp"

namespace pebblewalk::mutants {

/// An arbitrary algorithm whose agents take a few steps, and then mostly end with a `Walker`. It
/// explores under some labellings and not under others.
Definition rambler(const Problem& problem, std::uint64_t seed);

/// On some instances it ends with a `Walker` at delay 0 alone, and takes longest at delay -9.
Definition walker_at_one_delay();

}  // namespace pebblewalk::mutants
