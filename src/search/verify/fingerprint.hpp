#pragma once

#include <cstdint>

#include "search/enumerate/space.hpp"

namespace pebblewalk {

/// Tells whether a checkpoint or shard belongs to a search: it covers the graphs, the options that
/// bear on the result, and as far as can be told the algorithm's code.
std::uint64_t fingerprint_of(const SearchSpace& space);

}  // namespace pebblewalk
