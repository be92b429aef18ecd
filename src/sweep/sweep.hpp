#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "algorithms/catalogue.hpp"
#include "io/load.hpp"
#include "sweep/row.hpp"

namespace pebblewalk::sweep {

/// About a second of simulation.
inline constexpr Round default_sweep_rounds = 100'000'000;
inline constexpr std::size_t max_runs = 1'000'000;

struct Plan {
  /// Files, generators and ranges of generators.
  std::vector<std::string> sources{};
  LoadOptions loading{};
  /// Names, or "all". If there are none, each graph runs with what its file says, or the default.
  std::vector<std::string> algorithms{};
  /// Each applies to the algorithms that have it.
  std::vector<std::string> without{};
  /// For random generators and random ports.
  std::vector<std::int64_t> seeds{0};
  /// If there are none, each graph has the delay that its file says, or 0.
  std::vector<Round> delays{};
  bool random_ports = false;
  bool no_crossing = false;
  std::optional<Round> max_rounds{};
  /// 0 for one a core.
  int threads = 0;
  /// Told how many runs are done, by one thread at a time.
  std::function<void(std::size_t)> progress{};
  /// Any thread may call it.
  Poll poll = [] {};
};

/// One row for each source, seed, graph, algorithm and delay, in that order whatever the threads.
/// Throws InputError on a bad source before anything runs, and on more than `max_runs`.
std::vector<Row> run_sweep(const Catalogue& catalogue, const Plan& plan);

}  // namespace pebblewalk::sweep
