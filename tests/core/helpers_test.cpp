#include <gmock/gmock.h>

#include <cstdlib>
#include <memory>
#include <stdexcept>

#include "helpers/agents.hpp"
#include "helpers/instances.hpp"
#include "helpers/present.hpp"
#include "pair/run/agent_runner.hpp"
#include "pebblewalk/simulate.hpp"

// This file is not optimised, so the compiler makes no tail calls here.
// NOLINTBEGIN(misc-no-recursion)
namespace pebblewalk {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

/// A routine that only awaits one helper.
template <typename Mover>
struct Calls {
  static constexpr About about{"Calls"};

  Helper<> (*helper)(Mover);

  Routine run(Mover agent) const {
    co_await helper(agent);
    co_return stop;
  }
};

template <typename Mover>
pebblewalk::Run run_alone(Helper<> (*helper)(Mover), const RunOptions& options = {.record = true}) {
  const Algorithm algorithm(
      {.name = "test", .agent = Calls<Mover>{helper}, .problem = {.agents = 1}});
  return simulate(algorithm, {path_graph(2)}, options);
}

std::vector<std::string> notes_of(const pebblewalk::Run& run) {
  std::vector<std::string> notes;
  for (const AgentNote& note : present(run.trace).notes[0]) {
    notes.push_back(std::to_string(note.at) + ": " + note.text);
  }
  return notes;
}

template <typename Mover>
Helper<int> fibonacci(Mover agent, int index) {
  if (index >= 2)
    co_return co_await fibonacci(agent, index - 1) + co_await fibonacci(agent, index - 2);
  if (index == 1) co_await agent.take(0);
  co_return index;
}

template <typename Mover>
Helper<> note_fibonacci(Mover agent) {
  const int number = co_await fibonacci(agent, 20);
  agent.note(number);
}

TEST(Helper, RecursesAndReturnsValues) {
  EXPECT_THAT(notes_of(run_alone(note_fibonacci<Agent>)), ElementsAre("6765: 6765"));
  EXPECT_THAT(notes_of(run_alone(note_fibonacci<Walker>)), ElementsAre("6765: 6765"));
  EXPECT_EQ(run_alone(note_fibonacci<Walker>, {}).outcome.rounds, 6765);
}

std::intptr_t stack_level() { return std::bit_cast<std::intptr_t>(__builtin_frame_address(0)); }

/// Gives how far the machine's stack has been from `top`, on the way down and back.
template <typename Mover>
Helper<std::intptr_t> descend(Mover agent, int depth, std::intptr_t top) {
  if (depth == 0) {
    co_await agent.take(0);
    co_return std::abs(stack_level() - top);
  }
  const std::intptr_t below = co_await descend(agent, depth - 1, top);
  co_return std::max(below, std::abs(stack_level() - top));
}

template <typename Mover>
Helper<> go_deep(Mover agent) {
  const std::intptr_t used = co_await descend(agent, 200'000, stack_level());
  if (used > 100'000) throw std::runtime_error(std::to_string(used) + " bytes of stack");
}

TEST(Helper, DoesNotGrowTheStack) {
  for (const Outcome& outcome :
       {run_alone(go_deep<Agent>).outcome, run_alone(go_deep<Walker>, {}).outcome}) {
    EXPECT_EQ(outcome.verdict, Verdict::explored) << outcome.message;
  }
}

// NOLINTNEXTLINE(*-avoid-non-const-global-variables): only this shows that frames end.
std::weak_ptr<int> watched;

Helper<> sink(Agent agent, int depth, std::shared_ptr<int> token) {
  if (depth == 0) co_await agent.take(7);
  if (depth > 0) co_await sink(agent, depth - 1, token);
}

Helper<> sink_deep(Agent agent) {
  const auto token = std::make_shared<int>();
  watched = token;
  co_await sink(agent, 200'000, token);
}

TEST(Helper, EndsWithItsRunHoweverDeep) {
  const pebblewalk::Run run = run_alone(sink_deep);
  EXPECT_EQ(run.outcome.verdict, Verdict::bad_port);
  EXPECT_EQ(run.hint, "It is in Calls, helper sink.");
  EXPECT_TRUE(watched.expired());
}

TEST(Helper, FailsPastTheLimitOnItsDepthAndFreesItsFrames) {
  const Definition definition{.agent = Calls<Agent>{sink_deep}};
  const Graph graph = path_graph(2);
  const std::vector<Pebble> pebbles(2);
  detail::AgentRunner runner;
  runner.reset({{graph, {0, 1}, {}}, pebbles, definition, definition.problem}, 0, 0);
  runner.limit_depth(1000);
  runner.observe(false, [] {});
  EXPECT_EQ(runner.activity(), detail::Activity::failing);
  EXPECT_STREQ(runner.helper(), "sink");
  EXPECT_TRUE(watched.expired());
}

template <typename Mover>
Helper<int> throw_at(Mover agent, int depth) {
  co_await agent.take(0);
  if (depth == 0) throw std::runtime_error("lost");
  co_return co_await throw_at(agent, depth - 1);
}

template <typename Mover>
Helper<> catch_once(Mover agent) {
  try {
    co_await throw_at(agent, 40);
  } catch (const std::runtime_error& error) {
    agent.note(error.what());
  }
  co_await throw_at(agent, 1);
}

TEST(Helper, PassesExceptionsToItsCaller) {
  for (const pebblewalk::Run& run : {run_alone(catch_once<Agent>), run_alone(catch_once<Walker>)}) {
    EXPECT_THAT(notes_of(run), ElementsAre("41: lost"));
    EXPECT_EQ(run.outcome.rounds, 43);
    EXPECT_EQ(run.outcome.message, "the agent, in Calls, helper throw_at: lost");
  }
  EXPECT_EQ(run_alone(catch_once<Walker>, {}).outcome.rounds, 43);
}

Helper<bool> stay_and_say(Agent agent, Round rounds, bool answer) {
  co_await agent.stay(rounds);
  co_return answer;
}

Helper<std::unique_ptr<int>> boxed(int value) { co_return std::make_unique<int>(value); }

Helper<> in_expressions(Agent agent) {
  if (co_await stay_and_say(agent, 1, true)) agent.note("if");
  if (co_await stay_and_say(agent, 2, false) && co_await stay_and_say(agent, 99, true)) co_return;
  while (!co_await stay_and_say(agent, 4, true)) agent.note("while");
  const auto twice = [agent](Round rounds) -> Helper<> { co_await agent.stay(2 * rounds); };
  co_await twice(4);
  Helper<bool> later = stay_and_say(agent, 16, true);
  const std::unique_ptr<int> box = co_await boxed(5);
  agent.note(*box);
  const bool answer = co_await later;
  agent.note(answer);
}

TEST(Helper, CanBeAwaitedWhereAValueCanStand) {
  const pebblewalk::Run run = run_alone(in_expressions);
  EXPECT_THAT(notes_of(run), ElementsAre("1: if", "15: 5", "31: true"));
  EXPECT_EQ(run.hint, "");
  EXPECT_THAT(present(run.trace).helpers, testing::IsSupersetOf({"stay_and_say", "lambda"}));
}

// g++ 12.2 lays out the frames of these three wrongly, as they have no variable at their top level.
Helper<RoutineValue> chooses(Agent agent) {
  if (co_await stay_and_say(agent, 1, true)) co_return StayThenTake{2, 0};
  co_return RoutineValue();
}

Helper<bool> only_conditions(Agent agent) {
  while (co_await stay_and_say(agent, 4, false)) co_await agent.take(9);
  switch (co_await fibonacci(agent, 0)) {
    case 0:
      break;
    default:
      co_await agent.take(9);
  }
  if (co_await stay_and_say(agent, 8, true)) co_return true;
  co_return false;
}

struct OnlyConditions {
  static constexpr About about{"OnlyConditions"};

  static Routine run(Agent agent) {
    if (co_await only_conditions(agent)) co_return co_await chooses(agent);
    co_return stop;
  }
};

TEST(Helper, CanBeTheOnlyCondition) {
  const Algorithm algorithm = algorithm_of(OnlyConditions{});
  EXPECT_EQ(simulate(algorithm, {path_graph(2)}).outcome.rounds, 16);
  EXPECT_EQ(simulate(algorithm, {path_graph(2)}, {.max_rounds = 6}).outcome.rounds, 6);
}

Helper<> await_twice(Agent agent) {
  Helper<bool> once = stay_and_say(agent, 1, true);
  co_await once;
  co_await once;
}

TEST(Helper, RefusesToRunTwice) {
  EXPECT_THAT(run_alone(await_twice).outcome.message, HasSubstr("one call of a helper twice"));
}

Helper<> note_all_kinds(Agent agent) {
  const std::vector<std::vector<int>> lists{{1, 2}, {}};
  agent.note("on ", agent.pebble(), ' ', lists, std::uint8_t{7},
             std::pair(std::optional<int>(), std::optional(3)));
  agent.note([]() -> int { throw std::runtime_error("called"); });
  co_await agent.take(0);
}

TEST(Note, IsMadeOnlyForATrace) {
  const pebblewalk::Run recorded = run_alone(note_all_kinds);
  EXPECT_THAT(notes_of(recorded), ElementsAre("0: on none [[1, 2], []]7(nothing, 3)"));
  EXPECT_THAT(recorded.outcome.message, HasSubstr("called"));
  EXPECT_EQ(run_alone(note_all_kinds, {}).outcome.verdict, Verdict::explored);
}

// Equal addresses may lead to different values, so a call with one is never shared.
static_assert(detail::ArePlainArguments<int, bool, Pebble>);
static_assert(!detail::ArePlainArguments<int, std::array<const int*, 1>>);

struct Large {
  static constexpr About about{"Large"};

  std::array<Round, 100> waits{};
  RoutineValue then;

  Routine run(Agent agent) const {
    co_await agent.stay(waits.back() + 1);
    if (then) co_return then;
    Large next = *this;
    next.waits.back() = (waits.back() + 1) % 3;
    co_return next;
  }
};

TEST(Routine, MayBeLargeAndHoldTheNextOne) {
  const Instance instance{path_graph(2)};
  const Algorithm chain = algorithm_of(Large{{}, Large{{}, StayThenTake{5}}});
  EXPECT_EQ(simulate(chain, instance).outcome.rounds, 7);
  const Outcome endless = simulate(algorithm_of(Large{}), instance).outcome;
  EXPECT_EQ(endless.verdict, Verdict::non_terminating);
  EXPECT_EQ(endless.period, 6);
  EXPECT_EQ(endless.assumed, "");
}

}  // namespace
}  // namespace pebblewalk
// NOLINTEND(misc-no-recursion)
