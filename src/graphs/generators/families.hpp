#pragma once

#include <cstdint>
#include <span>
#include <string_view>
#include <vector>

#include "pebblewalk/instance.hpp"

namespace pebblewalk::generators {

/// The numbers after a generator's colon.
using Sizes = std::vector<std::uint64_t>;

struct Extent {
  std::uint64_t nodes;
  std::uint64_t edges;
};

struct Family {
  std::string_view name;
  /// Other spellings, without hyphens, with a space before and after each.
  std::string_view also;
  /// How it is written, for messages.
  std::string_view form;
  /// For a family with two sizes: both, given the number of nodes.
  Sizes (*from_nodes)(std::uint64_t);
  /// Throws InputError, with the bare cause, on sizes that make no graph. Each is below 2^31.
  Extent (*extent)(const Sizes&);
  Instance (*make)(const Sizes&, std::uint64_t seed);
};

std::span<const Family> families();

}  // namespace pebblewalk::generators
