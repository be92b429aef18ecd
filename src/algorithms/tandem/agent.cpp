#include "algorithms/tandem/agent.hpp"

#include "algorithms/tandem/handshake.hpp"
#include "algorithms/tandem/tour.hpp"

namespace pebblewalk::tandem_parts {

/// After the handshake the waiter leads the tour, and the seeker follows one round behind.
struct ThenTour {
  static constexpr bool seeker_follows = true;

  static Tour waiter(Pebble root_colour) { return {.root_colour = root_colour, .leads = true}; }
  static Tour seeker(Pebble root_colour) { return {.root_colour = root_colour, .leads = false}; }
};

RoutineValue program() { return Wake<ThenTour>{}; }

}  // namespace pebblewalk::tandem_parts
