// Algorithms with a newcomer's mistakes, one each. tests/cli/test_mistakes.py runs them.
#include <cstdlib>
#include <pebblewalk/main.hpp>
#include <stdexcept>

#ifdef __clang__
#pragma clang diagnostic ignored "-Wreturn-type"
#endif

namespace {

using namespace pebblewalk;

// On path:3 the red agent waits until the other has come to the middle.
void mark_path(const Setting& setting, Placement& placement) {
  const auto& [graph, starts, repairs] = setting;
  const auto [a, b] = starts;
  if (graph.port_to(a, b) == no_port) {
    placement.pebbles[a] = Pebble::red;
    placement.pebbles[b] = Pebble::blue;
    return;
  }
  const Node centre = graph.degree(a) == 2 ? a : b;
  placement.pebbles[centre] =
      graph.neighbour(centre, 0) == a + b - centre ? Pebble::green : Pebble::blue;
}

enum class Way : std::uint8_t { poll, rewritten, deadlock, deadlock_or_bump, count };

struct Poll {
  static constexpr About about{"Poll"};

  Way way;
  Round count = 0;

  Routine run(Agent agent) const {
    if (way == Way::deadlock_or_bump && agent.pebble() == Pebble::green) co_await agent.take(9);
    while (way == Way::deadlock || way == Way::deadlock_or_bump) co_await agent.stay();
    if (agent.pebble() == Pebble::red) {
      while (way == Way::poll && !agent.near()) co_await agent.stay();
      if (!agent.near()) {
        co_await agent.stay();
        co_return Poll{way, way == Way::count ? count + 1 : 0};
      }
    } else if (agent.pebble() != Pebble::none) {
      co_await agent.take(agent.pebble() == Pebble::blue ? 0 : 1);
    }
    co_return stop;
  }
};

struct NoReturn {
  static constexpr About about{"NoReturn"};

  static Routine run(Agent agent) { co_await agent.stay(); }
};

Helper<bool> look(Agent agent) {
  co_await agent.stay();
  if (agent.degree() > 9) co_return true;
}

Helper<> dig(Agent agent, Round rounds) {  // NOLINT(misc-no-recursion)
  co_await agent.stay(rounds);
  if (rounds > 0) co_await dig(agent, rounds);
}

enum class Slip : std::uint8_t { bottomless, no_value, action, helper, spin, crash, overflow };

int depth_of(const volatile int* above) {  // NOLINT(misc-no-recursion)
  const volatile int here = *above + 1;
  return here == 0 ? 0 : depth_of(&here) + here;
}

struct Slips {
  static constexpr About about{"Slips"};

  Slip slip;

  Routine run(Agent agent) const {
    const volatile int none = 0;
    if (slip == Slip::no_value) co_await look(agent);
    if (slip == Slip::bottomless) co_await dig(agent, 10);
    if (slip == Slip::action) (void)agent.take(0);
    if (slip == Slip::helper) (void)look(agent);
    while (slip == Slip::spin && agent.pebble() != Pebble::black) (void)agent.take(0);
    if (slip == Slip::crash && agent.degree() == 3) std::abort();
    if (slip == Slip::overflow) co_await agent.stay(depth_of(&none));
    co_return stop;
  }
};

Definition with_agent(const std::string& name, const RoutineValue& agent) {
  return {name, {Pebble::red, Pebble::blue, Pebble::green}, mark_path, agent};
}

Definition with_oracle(const std::string& name, void (*oracle)(const Setting&, Placement&)) {
  return {name, {Pebble::red}, oracle, Poll{Way::rewritten}};
}

void just_past(const Setting& setting, Placement& placement) {
  *(placement.pebbles.begin() + setting.graph.nodes()) = Pebble::red;
}

void far_past(const Setting& setting, Placement& placement) {
  placement.pebbles[std::size_t{setting.graph.nodes()} << 44U] = Pebble::red;
}

void second_port(const Setting& setting, Placement& /*placement*/) {
  (void)setting.graph.neighbour(setting.starts[0], 1);
}

void complain(const Setting& setting, Placement& /*placement*/) {
  throw std::runtime_error("no use for node " + std::to_string(setting.starts[1]) + " of 30");
}

}  // namespace

int main(int argc, char** argv) {
  return run_main(
      argc, argv,
      {with_agent("poll", Poll{Way::poll}), with_agent("rewritten", Poll{Way::rewritten}),
       with_agent("deadlock", Poll{Way::deadlock}),
       with_agent("deadlock-or-bump", Poll{Way::deadlock_or_bump}),
       with_agent("count", Poll{Way::count}), with_agent("no-return", NoReturn{}),
       with_agent("bottomless", Slips{Slip::bottomless}),
       with_agent("no-value", Slips{Slip::no_value}), with_agent("action", Slips{Slip::action}),
       with_agent("helper", Slips{Slip::helper}), with_agent("spin", Slips{Slip::spin}),
       with_agent("crash", Slips{Slip::crash}), with_agent("overflow", Slips{Slip::overflow}),
       with_oracle("just-past", just_past), with_oracle("far-past", far_past),
       with_oracle("second-port", second_port), with_oracle("complain", complain)});
}
