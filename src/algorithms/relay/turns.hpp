#pragma once

#include "pebblewalk/agent.hpp"

// In turn i the keeper stands on the root u, while the worker tours the subtree of its neighbour
// w(i). Then they change roles. The names are those of docs/relay-proof.md.
namespace pebblewalk::relay_parts {

/// What an agent remembers from turn to turn.
struct Turn {
  Pebble root_colour;
  /// The port from u to w(0), and the degree of u.
  Port q;
  Port d;
  /// From 0 to d + 1.
  Port number = 0;
  /// The quiet rounds of the next turn that this agent keeps. It stays 1 if d = 2.
  Round quota = 1;

  /// The first two only let each agent look ahead.
  [[nodiscard]] bool takes_time() const { return number >= 2; }
  [[nodiscard]] bool is_last() const { return number == d + 1; }
  [[nodiscard]] bool keeper_looks_ahead() const { return d > 2 && number < d; }
  /// From u, to the worker's node so many turns later.
  [[nodiscard]] Port port_ahead(Port turns) const { return (q + number + turns) % d; }
  [[nodiscard]] Turn next() const { return {root_colour, q, d, number + 1, quota}; }
};

struct Keep {
  static constexpr About about{
      "Keep", "keep",
      "Stands on the root, so that near warns the worker off it. It counts the rounds that begin "
      "and "
      "end near, and knows from their number when the worker has finished."};

  Turn turn;

  Routine run(Agent agent) const;
};

struct Work {
  static constexpr About about{"Work", "tour",
                               "Tours the subtree of one neighbour of the root, and steps back "
                               "from any node that is near the "
                               "keeper. Then it waits until the keeper's count is full."};

  Turn turn;

  Routine run(Agent agent) const;
};

}  // namespace pebblewalk::relay_parts
