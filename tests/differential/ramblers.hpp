#pragma once

#include <cstdint>

#include "pebblewalk/algorithm.hpp"

namespace pebblewalk::mutants {

/// An arbitrary algorithm whose agents take a few steps, and then mostly end with a `Walker`. It
/// explores under some labellings and not under others.
Definition rambler(const Problem& problem, std::uint64_t seed);

}  // namespace pebblewalk::mutants
