#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "pebblewalk/algorithm.hpp"
#include "pebblewalk/instance.hpp"

namespace pebblewalk {

struct VerifyOptions {
  /// The graphs to search, with their names and positions; all else in them is ignored. If there
  /// are none: every connected graph with `min_nodes` to `max_nodes` nodes.
  std::vector<Instance> graphs{};
  Node min_nodes = 2;
  Node max_nodes = 5;
  std::optional<std::uint64_t> max_edges{};
  std::vector<std::string> without{};
  /// Try this many random port labellings of each graph, and not all of them.
  std::optional<std::uint64_t> sample{};
  std::uint64_t seed = 0;
  /// A longer run leaves its instance undecided.
  Round max_rounds = 10'000'000;
  /// Run every delay from -max_delay to max_delay, and claim nothing about the others.
  std::optional<Round> max_delay{};
  /// 0 means one for each core. The result does not depend on it.
  int threads = 0;
  /// Forbids crossing, whatever the algorithm's problem says.
  bool no_crossing = false;
  /// Plays every instance in full, and shares nothing between labellings. The result is the same.
  bool no_reuse = false;
};

enum class Conclusion : std::uint8_t { verified, counterexample, undecided };

struct Verification {
  /// `verified` covers the instances counted here, which are all of them only if `exhaustive`.
  Conclusion conclusion = Conclusion::undecided;
  std::uint64_t graphs = 0;
  std::uint64_t instances = 0;
  bool exhaustive = false;
  /// Never for a problem with simultaneous wake-up.
  bool all_delays = false;
  /// The longest run that succeeded, and if the search reached its end, an instance that has it.
  Round worst_rounds = 0;
  std::optional<Instance> worst{};
  std::optional<Instance> counterexample{};
  /// Whether the counterexample is known to be the smallest in the search: fewest nodes, then
  /// edges, then the smallest delay. If not, it may have been shrunk to a graph outside the search.
  bool smallest = false;
  /// A sentence on what `verified` takes on trust, or "" if nothing.
  std::string assumed{};
  /// For `verified`: reasons to doubt that the agent which was checked is the one that was meant.
  std::vector<std::string> warnings{};
};

/// Runs the algorithm on every port labelling, pair of starts and delay of the graphs, and on every
/// target and choice of labels, however long that takes. Throws InputError if there is no such
/// graph, or the instances are too many to count, or the algorithm is seen not to be pure.
Verification verify(const Algorithm& algorithm, VerifyOptions options = {});

}  // namespace pebblewalk
