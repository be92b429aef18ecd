#pragma once

#include <optional>
#include <ostream>
#include <string>
#include <vector>

#include "api/catalogue.hpp"
#include "graphs/load.hpp"
#include "search/sweep/sweep.hpp"
#include "support/feedback.hpp"

namespace pebblewalk::api {

inline constexpr std::size_t max_sweep_runs = 1'000'000;

struct SweepRequest {
  /// Files, generators and ranges of generators.
  std::vector<std::string> sources{};
  LoadOptions loading{};
  /// Names, or "all". If there are none, each graph runs with what its file says, or the default.
  std::vector<std::string> algorithms{};
  /// Each applies to the algorithms that have it.
  std::vector<std::string> without{};
  /// For random generators and random ports. If there are none, 0.
  std::vector<std::int64_t> seeds{};
  /// If there are none, each graph has the delay that its file says, or 0.
  std::vector<Round> delays{};
  bool random_ports = false;
  bool no_crossing = false;
  sweep::Options options{};
  /// Where to save the rows and the plot, or "".
  std::string csv_file{};
  std::string plot_file{};
  bool plot_against_edges = false;
};

struct SweepResult {
  /// One for each source, seed, graph, algorithm and delay, in that order whatever the threads.
  std::vector<sweep::Row> rows{};
  /// Why the rows or the plot could not be saved, or "". To throw it would lose the rows.
  std::string csv_error{};
  std::string plot_error{};
};

/// Throws InputError on a bad source before anything runs, on more than `max_sweep_runs`, and if
/// every run is refused.
SweepResult sweep(const Catalogue& catalogue, SweepRequest request, const Feedback& feedback = {});

void write_json(std::ostream& out, const SweepResult& result);
void write_text(std::ostream& out, const SweepResult& result);

}  // namespace pebblewalk::api
