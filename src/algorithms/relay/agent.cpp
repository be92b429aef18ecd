#include "algorithms/relay/agent.hpp"

#include "algorithms/relay/turns.hpp"
#include "algorithms/tandem/handshake.hpp"

// tandem's handshake ends with the waiter on the root u. It then tells the seeker the port q from
// u to its own start, so that both number the neighbours of u alike.
namespace pebblewalk::relay_parts {

struct TellPort {
  static constexpr About about{
      "TellPort", "handshake",
      "Stays on the root one more round for each port below the one by "
      "which it came. Then it steps back, and leaves the root to the seeker."};

  Pebble root_colour;

  Routine run(Agent agent) const {
    const Turn first{root_colour, agent.entry(), agent.degree()};
    co_await agent.stay(first.q);
    co_await agent.step_back();
    co_await agent.stay();
    co_return Work{first};
  }
};

struct ReadPort {
  static constexpr About about{
      "ReadPort", "handshake",
      "Counts how long the waiter stays on the root, which tells the port to the waiter's start. "
      "Then it steps onto the root."};

  Pebble root_colour;

  Routine run(Agent agent) const {
    Port q = -1;
    for (; agent.near(); ++q) co_await agent.stay();
    co_await agent.step_back();
    co_return Keep{{root_colour, q, agent.degree()}};
  }
};

struct ThenTurns {
  static constexpr bool seeker_follows = false;

  static TellPort waiter(Pebble root_colour) { return {root_colour}; }
  static ReadPort seeker(Pebble root_colour) { return {root_colour}; }
};

RoutineValue program() { return tandem_parts::Wake<ThenTurns>{}; }

}  // namespace pebblewalk::relay_parts
