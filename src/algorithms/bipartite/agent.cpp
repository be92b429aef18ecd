#include "algorithms/bipartite/agent.hpp"

#include "algorithms/bipartite/repairs.hpp"
#include "algorithms/bipartite/sequence.hpp"
#include "algorithms/probe.hpp"

// "Algorithm" in the preprint's section on bipartite graphs; the step numbers are its own.
namespace pebblewalk::bipartite_parts {

Routine ExploreUniversal::run(Walker agent) {
  Sequence sequence(agent.n());
  Port came_by = Sequence::first_entry;
  for (std::int64_t lap = Sequence::laps(agent.n()); lap > 0; --lap) {
    for (std::int64_t step = Sequence::steps_a_lap(agent.n()); step > 0; --step) {
      co_await agent.take(sequence.next_port(came_by, agent.degree()));
      came_by = agent.entry();
    }
  }
  co_return stop;
}

namespace {

/// Steps 1a and 1b.
struct AwaitMover {
  static constexpr About about{"AwaitMover", "2 handshake",
                               "Waits until the mover arrives next door, or leaves from there."};

  static Routine run(Agent agent);
};

/// Step 1c.
struct Answer {
  static constexpr About about{
      "Answer", "2 handshake",
      "Probes its neighbours until one is near the mover, which tells the mover that it is awake."};

  static Routine run(Agent agent) {
    const Port found = co_await probe(agent, Ports::up_from(0).until(agent.degree()), is_near);
    if (found == no_port) co_return AwaitMover{};
    co_await agent.step_back();
    co_return ExploreUniversal{};
  }
};

Routine AwaitMover::run(Agent agent) {
  const bool began_near = agent.near();
  if (began_near) {
    co_await agent.stay_while_near();
  } else {
    co_await agent.stay_until_near();
  }
  co_return Answer{};
}

/// Steps 2c and 2d, from u, the neighbour of the waiter.
struct Notify {
  static constexpr About about{"Notify", "2 handshake",
                               "Steps out of the waiter's reach, waits up to 2n rounds for it to "
                               "come near, and steps back."};

  Port away;

  Routine run(Agent agent) const {
    co_await agent.take(away);
    co_await agent.stay_until_near(2 * agent.n());
    const bool answered = agent.near();
    co_await agent.step_back();
    if (answered) co_return ExploreUniversal{};
    co_return Notify{away};
  }
};

/// Steps 2a and 2b.
struct FollowBlack {
  static constexpr About about{
      "FollowBlack", "1 approach",
      "Probes upward for the next black pebble, until it arrives next to the waiter."};

  static Routine run(Agent agent) {
    const Port skipped = agent.repaired(entry) ? agent.entry() : no_port;
    co_await probe(agent, Ports::up_from(0).except(skipped), has(Pebble::black));
    if (agent.near()) co_return Notify{agent.entry()};
    co_return FollowBlack{};
  }
};

struct Wake {
  static constexpr About about{"Wake", "wake-up",
                               "A pebble underfoot makes this agent the mover; none, the waiter."};

  static Routine run(Agent agent) {
    if (agent.n() == 2) co_return stop;
    if (agent.pebble() == Pebble::none) co_return AwaitMover{};
    if (agent.near()) co_return Notify{agent.pebble() == Pebble::black ? 0 : 1};
    co_return FollowBlack{};
  }
};

}  // namespace

RoutineValue program() { return Wake{}; }

}  // namespace pebblewalk::bipartite_parts
