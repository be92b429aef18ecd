#pragma once

#include <array>
#include <optional>
#include <vector>

#include "model/engine.hpp"
#include "pebblewalk/algorithm.hpp"
#include "pebblewalk/instance.hpp"
#include "pebblewalk/outcome.hpp"

namespace pebblewalk {

inline constexpr int lower_bound_graphs = 3;
/// Every way to put at most one pebble of one colour on each of four nodes.
inline constexpr unsigned one_colour_placements = 16;

/// The preprint's G0, G1 or G2, with nodes x, x', y and y' and the agents on x and y. Bit v of
/// `placement` puts a pebble on node v.
Instance lower_bound_instance(int graph, unsigned placement = 0, Pebble colour = Pebble::red);

/// An agent's first decision: Move(port, time), or with no_port Nevermove().
struct Decision {
  Port port = no_port;
  /// The agent's own round, from 1.
  Round time = 0;

  bool operator==(const Decision&) const = default;
};

/// How one placement fails.
struct PlacementFailure {
  Round delay = 0;
  Outcome outcome{};
};

/// One case of the proof.
struct DecisionCase {
  Decision on_pebble{};
  Decision on_none{};
  /// A graph on which every placement fails, if there is one, and how each does.
  std::optional<int> graph{};
  std::array<PlacementFailure, one_colour_placements> failures{};
};

/// Every pair of decisions, each tried on the first `graphs` of the three. The two times are
/// `early` and `late` in either order, or both `early`.
std::vector<DecisionCase> check_one_colour_theorem(Round early = 1, Round late = 2,
                                                   int graphs = lower_bound_graphs);

/// The caveat: an oracle that sees the delay explores all three graphs with one colour.
struct CaveatCase {
  int graph = 0;
  Round delay = 0;
  std::optional<unsigned> placement{};
};

/// The caveat's agent stops after two moves at the most, so a longer delay than this is like this.
inline constexpr Round max_caveat_delay = 2;
std::vector<CaveatCase> demonstrate_caveat();

/// A graph on which an algorithm's agent fails under every placement, and an instance for each.
struct Refutation {
  struct Failure {
    Instance instance;
    Explanation explanation;
  };

  int graph = 0;
  std::vector<Failure> failures{};
};

/// Throws InputError if the algorithm has several colours. Finds nothing only if its runs are too
/// long to decide, since the theorem says that such a graph exists.
std::optional<Refutation> refute(const Algorithm& algorithm,
                                 const std::vector<std::string>& without);

}  // namespace pebblewalk
