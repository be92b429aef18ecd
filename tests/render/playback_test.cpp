#include "render/playback.hpp"

#include <gtest/gtest.h>

#include <sstream>

#include "graphs/load.hpp"
#include "pebblewalk/check.hpp"
#include "pebblewalk/error.hpp"
#include "pebblewalk/simulate.hpp"
#include "render/figure/scene.hpp"
#include "render/page/page.hpp"
#include "render/plot/separation.hpp"

namespace pebblewalk::render {
namespace {

Trace on_path_of_five(Round delay, std::vector<Port> first, std::vector<Port> second) {
  return {.instance = {.graph = Graph::from_ports({{1}, {0, 2}, {1, 3}, {2, 4}, {3}}),
                       .starts = {0, 4},
                       .delay = delay},
          .moves = {std::move(first), std::move(second)}};
}

TEST(Playback, TheLastFrameIsWhereTheSimulatorEnded) {
  for (const Algorithm* algorithm : {&tandem(), &three_colour(), &bipartite()}) {
    for (Round delay = -9; delay <= 9; delay += 3) {
      Instance instance = load_graph("grid:3x2", {}).instance;
      instance.starts = {0, 5};
      instance.delay = delay;
      instance.without = {"all"};
      const auto run = simulate(*algorithm, instance, {.record = true});
      const Trace trace = run.trace.value_or(Trace{});
      const Playback playback(trace, run.outcome);
      ASSERT_TRUE(playback.is_whole());
      EXPECT_EQ(playback.last(), run.outcome.elapsed);
      const Scene end = scene_at(playback, playback.last());
      EXPECT_EQ((Starts{end.agents[0].node, end.agents[1].node}), run.outcome.positions);
    }
  }
}

TEST(Playback, IdleRoundsBeforeTheLaterWakeUpAreFolded) {
  const Trace trace = on_path_of_five(-longest_delay, {0}, {0, 0});
  const Outcome outcome = check(trace);
  const Playback playback(trace, outcome);
  EXPECT_EQ(playback.last(), 4);
  EXPECT_EQ(playback.folded(), longest_delay - 2);
  EXPECT_EQ(playback.frame_of(-longest_delay + 1), 1);
  EXPECT_EQ(playback.frame_of(-1), 2);
  EXPECT_EQ(playback.frame_of(1), 4);
  EXPECT_THROW((void)playback.frame_of(2), InputError);
  EXPECT_EQ(scene_at(playback, 2).tag(0), "1st asleep");
  EXPECT_EQ(scene_at(playback, 2).tag(1), "2nd stopped");
}

TEST(Playback, MovesAfterAFailureAreNotPlayed) {
  const Trace trace = on_path_of_five(0, {0, 1, 99}, {0, 0, 99});
  const Outcome outcome = check(trace);
  const Playback playback(trace, outcome);
  EXPECT_TRUE(playback.fails());
  EXPECT_EQ(playback.moves(0).size(), 2);
  EXPECT_EQ(scene_at(playback, 2).crashes, std::vector<Node>{2});
  EXPECT_TRUE(scene_at(playback, 1).crashes.empty());
}

TEST(Page, ACutIsSaidAloud) {
  const Trace trace = on_path_of_five(0, {0, 1, 1}, {stays, stays, stays});
  std::ostringstream page;
  EXPECT_TRUE(write_page(page, trace, check(trace), {.max_rounds = 3}).empty());
  const auto notices = write_page(page, trace, check(trace), {.max_rounds = 2});
  ASSERT_EQ(notices.size(), 1);
  EXPECT_NE(notices[0].find("at most 2 rounds"), std::string::npos);
  EXPECT_NE(page.str().find(notices[0]), std::string::npos);
}

TEST(Separation, StretchesSpanTheDistancesWithinThem) {
  const Trace trace = on_path_of_five(0, {0, 1, 1, 0, 0}, {});
  const Outcome outcome = check(trace);
  const Playback playback(trace, outcome);
  const auto spans = [](const Separation& separation) {
    std::vector<std::uint32_t> ends;
    for (const Stretch& each : separation.stretches)
      ends.insert(ends.end(), {each.least, each.most});
    return ends;
  };
  EXPECT_EQ(spans(separation_of(playback, 5, 2)), (std::vector<std::uint32_t>{2, 4, 1, 3}));
  EXPECT_TRUE(separation_of(playback, 5, 2).complete);
  EXPECT_EQ(spans(separation_of(playback, 5, 2, 0)), (std::vector<std::uint32_t>{4, 4, 1, 1}));
  EXPECT_FALSE(separation_of(playback, 5, 2, 0).complete);
}

}  // namespace
}  // namespace pebblewalk::render
