#pragma once

#include <cstdint>
#include <optional>

#include "pebblewalk/graph.hpp"
#include "support/random.hpp"

namespace pebblewalk::bipartite_parts {

/// Stands in for the preprint's universal exploration sequence: fixed pseudo-random offsets that
/// depend on n alone.
///
/// Random offsets make a simple random walk, whose expected cover time is at most 2m(n-1), and a
/// bipartite graph has m <= floor(n^2/4). By Markov's inequality twice that many steps miss a node
/// with probability at most 1/2, so ten such blocks miss one with probability at most 2^-10.
class Sequence {
 public:
  /// The length is laps times steps a lap. The product can pass 2^63.
  static constexpr std::int64_t laps(std::int64_t n) { return blocks * 4 * (n - 1); }
  static constexpr std::int64_t steps_a_lap(std::int64_t n) { return (n / 2) * ((n + 1) / 2); }

  /// For a small n.
  static constexpr Round length(std::int64_t n) { return laps(n) * steps_a_lap(n); }

  /// The first step counts from this port, whichever the agent entered by.
  static constexpr Port first_entry = 0;

  explicit constexpr Sequence(std::int64_t n) : offsets_(n) {}

  /// The port to leave by: (entry + the next offset) mod degree.
  constexpr Port next_port(Port entry, Port degree) {
    const auto offset = static_cast<std::uint32_t>(offsets_.next() >> 33U);
    return static_cast<Port>((static_cast<std::uint32_t>(entry) + offset) %
                             static_cast<std::uint32_t>(degree));
  }

 private:
  static constexpr std::int64_t blocks = 10;

  Random offsets_;
};

/// After how many steps the sequence has visited every node, if it does within `length`. The graph
/// has fewer than 64 nodes.
std::optional<Round> steps_to_cover(const Graph& graph, Node start, Round length);

}  // namespace pebblewalk::bipartite_parts
