#pragma once

#include <cstdint>

#include "pebblewalk/simulate.hpp"
#include "pebblewalk/verify.hpp"

namespace pebblewalk {

/// How much work an algorithm gets before the answer is "undecided". The defaults are for compiled
/// code, and most stand for a few seconds. All are counted and none is timed, so that every machine
/// gives the same answer.
struct WorkLimits {
  /// The rounds of one run in each command, unless the user gives a limit.
  Round rounds_in_run = default_max_rounds;
  Round rounds_in_verify = VerifyOptions().max_rounds;
  Round rounds_in_hunt = 1'000'000;
  Round rounds_in_sweep = 100'000'000;

  /// The decisions for all the delays of one instance on a small graph. A hunt allows fewer, since
  /// many instances tell more than all the delays of one.
  Round decisions_an_instance = 200'000'000;
  Round decisions_an_instance_in_hunt = 5'000'000;
  /// So many runs of an instance may reach the limit on rounds, so that one of them hides no
  /// failure at the next delay.
  int long_runs_an_instance = 4;

  /// Each round of a solo run is a delay to examine, so both its decisions and its rounds are
  /// limited. Each edge of the graph adds to both.
  Round solo_decisions = 1'000'000;
  Round solo_rounds = 10'000'000;
  Round solo_allowance_an_edge = 16;
  /// Where a solo run has no known cycle, the delays up to this are still run.
  Round delays_without_cycle = 256;

  /// A run that was given up sooner may just have had too low a limit, and is not called a loop.
  Round rounds_before_loop = 500'000;
  /// After a loop has ended a search, it looks for a plain failure with this effort, in runs of so
  /// many rounds.
  std::int64_t effort_beside_loop = 50'000'000;
  Round rounds_beside_loop = 5000;
  /// Before `verified`, random runs of so much effort are played again. Each is watched for so many
  /// decisions, and the worst run of the search for more.
  std::int64_t effort_of_replays = 40'000;
  Round decisions_a_replay = 100;
  Round decisions_of_worst_replay = 30'000;
  /// For making a counterexample smaller.
  std::int64_t effort_of_shrinking = 20'000'000;
};

}  // namespace pebblewalk
