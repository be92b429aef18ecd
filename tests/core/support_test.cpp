#include <gmock/gmock.h>

#include <limits>

#include "helpers/agents.hpp"
#include "helpers/instances.hpp"
#include "pair/run/configuration.hpp"
#include "support/invariant.hpp"
#include "support/numbers.hpp"
#include "support/option_names.hpp"

namespace pebblewalk {
namespace {

TEST(Numbers, AreReadInEverySpelling) {
  for (const char* text : {"1000", "1e3", "1E3", "10^3", "10e2", "1,000", "0.1 x 10^4"})
    EXPECT_EQ(scaled_number(text), 1000U);
  for (const char* text : {"", "e3", "1e", "2^3", "10^", "1e-3", "1.55e1", "-1", "10^1e1"}) {
    EXPECT_EQ(scaled_number(text), std::nullopt) << text;
  }
  EXPECT_EQ(scaled_number("0e99999999999999999999"), 0U);
  EXPECT_EQ(scaled_number("2e19"), std::numeric_limits<std::uint64_t>::max());
}

TEST(Numbers, TimesAreRounded) {
  EXPECT_EQ(duration_text(119), "119 s");
  EXPECT_EQ(duration_text(3 * 86400 + 100), "3 days");
  EXPECT_EQ(duration_text(1e12), "31,688 years");
}

TEST(OptionNames, AreFlagsOnlyOnTheCommandLine) {
  {
    const SpellAsFlags command_line;
    EXPECT_EQ(option_name("max-delay", "D"), "--max-delay D");
  }
  EXPECT_EQ(option_name("max-delay", "D"), "`max_delay=D`");
}

TEST(Invariants, CatchARoundPlayedPastADecision) {
  if (!checks_invariants) GTEST_SKIP() << "needs PEBBLEWALK_ASSERTIONS";
  const Graph graph = path_graph(3);
  const std::vector<Pebble> pebbles(3);
  const Definition definition{.agent = StayThenTake{5}};
  const auto configuration = std::make_unique<Configuration>();
  configuration->reset({{graph, {0, 2}, {}}, pebbles, definition, definition.problem}, 0);
  configuration->observe();
  EXPECT_THAT([&] { configuration->play(6); },
              testing::ThrowsMessage<InternalError>(testing::HasSubstr("configuration.cpp:")));
  EXPECT_TRUE(configuration->play(5));
}

}  // namespace
}  // namespace pebblewalk
