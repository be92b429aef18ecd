#include "differential/ramblers.hpp"

#include <memory>

#include "support/random.hpp"

namespace pebblewalk::mutants {
namespace {

/// What both agents do alike, unless `asks` makes it depend on the way in or on the label.
template <Port turn>
Helper<> roam(Walker agent, int moves, int asks) {
  Port port = 0;
  if (asks == 1) port = agent.entry() + 1;
  if (asks == 2) port = agent.label();
  for (int move = 0; move < moves; ++move) {
    co_await agent.take(port % agent.degree());
    port = agent.entry() + turn + move % 2;
  }
}

struct LastStep {
  static constexpr About about{"LastStep"};

  static Routine run(Agent agent) {
    co_await agent.take(agent.degree() - 1);
    co_return stop;
  }
};

struct Ramble {
  static constexpr About about{"Ramble"};

  /// The agents have the first seed in common.
  std::uint64_t common;
  std::uint64_t own;
  bool has_label;

  Routine run(Walker agent) const {
    Random both(common);
    Random alone(own);
    const int moves = static_cast<int>(both.below(12)) + (alone.below(6) == 0 ? 1 : 0);
    const int asks = (both.below(4) == 0 ? 1 : 0) + (has_label ? 2 : 0);
    if (alone.below(6) == 0) co_await agent.take(0);
    if (alone.below(6) == 0) {
      co_await roam<2>(agent, moves, asks);
    } else {
      co_await roam<1>(agent, moves, asks);
    }
    const std::uint64_t ending = alone.below(10);
    const Port entry = agent.entry();
    if (ending == 0 && entry == 1) co_return LastStep{};
    if (ending == 1) co_await agent.take(entry + 1);
    if (ending == 2 && entry == 1) co_await roam<1>(agent, 600, 0);
    if (ending > 6) co_await agent.step_back();
    if (ending > 8) co_await roam<1>(agent, moves, 1);
    co_return stop;
  }
};

/// Its member has changed by the time that its walk is saved, and it is compared by its bytes.
class CountsItsWalks {
 public:
  static constexpr About about{"CountsItsWalks"};

  constexpr explicit CountsItsWalks(int moves) : moves_(moves) {}
  Routine run(Walker agent) const {
    co_await roam<1>(agent, ++moves_, 0);
    co_return stop;
  }

 private:
  mutable int moves_;
};

/// Here a copy has changed too.
struct CountsOnTheHeap {
  static constexpr About about{"CountsOnTheHeap"};

  std::shared_ptr<int> moves;

  Routine run(Walker agent) const {
    co_await roam<1>(agent, ++*moves, 0);
    co_return stop;
  }
  bool operator==(const CountsOnTheHeap&) const = default;
};

struct SetOut {
  static constexpr About about{"SetOut"};

  std::uint64_t seed;
  bool has_label;

  Routine run(Agent agent) const {
    const std::uint64_t own = mix(seed, static_cast<int>(agent.pebble()));
    Random choice(mix(own, 0));
    for (std::uint64_t steps = choice.below(4); steps > 0; --steps) {
      const std::uint64_t kind = choice.below(16);
      const bool near = kind < 2 && agent.near();
      if (near || kind == 2) co_await agent.stay(2);
      if (kind == 3) co_await agent.stay_until_near(4);
      if (kind == 4) co_await agent.stay_while_near(4);
      if (kind == 5) co_await agent.stay(70);
      if (kind > 8) co_await agent.take(0);
      if (kind > 13) co_await agent.step_back();
    }
    // Mostly, they then stand on one node, which the first agent has left and come back to.
    if (seed % 2 == 0) {
      co_await agent.take(0);
      if (agent.pebble() == Pebble::none) co_await agent.step_back();
    }
    const std::uint64_t next = choice.below(12);
    if (next < 2) co_return stop;
    if (next == 2) co_return CountsItsWalks{6};
    if (next == 3) co_return CountsOnTheHeap{std::make_shared<int>(6)};
    co_return Ramble{mix(seed, 7), own, has_label};
  }
};

struct LastWalk {
  static constexpr About about{"LastWalk"};

  static Routine run(Walker agent) {
    co_await agent.take(0);
    co_return stop;
  }
};

/// The red agent learns the delay from when the other leaves.
struct TimesTheOther {
  static constexpr About about{"TimesTheOther"};
  static constexpr Round pause = 10;

  static Routine run(Agent agent) {
    if (agent.pebble() == Pebble::none) {
      co_await agent.stay(pause);
      co_return LastStep{};
    }
    Round beside = 0;
    for (; beside < 2 * pause && agent.near(); ++beside) co_await agent.stay(1);
    if (beside == pause + 1) co_return LastWalk{};
    co_await agent.stay(4 * (2 * pause - beside));
    co_await agent.take(0);
    co_return stop;
  }
};

}  // namespace

Definition walker_at_one_delay() {
  return {
      .name = "walker-at-one-delay",
      .colours = {Pebble::red},
      .oracle = [](const Setting& setting,
                   Placement& placement) { placement.pebbles[setting.starts[0]] = Pebble::red; },
      .agent = TimesTheOther{}};
}

Definition rambler(const Problem& problem, std::uint64_t seed) {
  Definition definition{.name = "rambler",
                        .colours = {Pebble::red},
                        .agent = SetOut{seed, problem.labels > 0},
                        .problem = problem};
  definition.oracle = [seed](const Setting& setting, Placement& placement) {
    placement.pebbles[setting.starts[0]] = Pebble::red;
    // Pebbles that change with the ports, and come back.
    const Node beside = setting.graph.neighbour(setting.starts[1], 0);
    if (seed % 8 == 1) placement.pebbles[setting.graph.neighbour(beside, 0)] = Pebble::red;
  };
  return definition;
}

}  // namespace pebblewalk::mutants
