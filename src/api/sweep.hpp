#pragma once

#include <string>
#include <vector>

#include "support/feedback.hpp"
#include "sweep/report.hpp"
#include "sweep/sweep.hpp"

namespace pebblewalk::api {

struct SweepRequest {
  sweep::Plan plan{};
  /// Where to save the rows and the plot, or "".
  std::string csv_file{};
  std::string plot_file{};
  bool plot_against_edges = false;
};

struct SweepResult {
  std::vector<sweep::Row> rows{};
  /// Why the rows or the plot could not be saved, or "". To throw it would lose the rows.
  std::string csv_error{};
  std::string plot_error{};
};

/// Throws InputError if every run is refused. sweep/report.hpp writes the rows as JSON.
SweepResult sweep(const Catalogue& catalogue, SweepRequest request, const Feedback& feedback = {});

}  // namespace pebblewalk::api
