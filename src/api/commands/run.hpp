#pragma once

#include <array>
#include <optional>
#include <ostream>
#include <string>
#include <string_view>
#include <vector>

#include "api/instance_request.hpp"
#include "model/forecast.hpp"

namespace pebblewalk::api {

struct RunRequest {
  InstanceRequest instance{};
  std::optional<Round> max_rounds{};
  /// Count the rounds of a run that is too long, even where that takes minutes.
  bool exact_count = false;
  /// Where to save the trace and the replay page, or "".
  std::string trace_file{};
  std::string page_file{};
  /// Whether to write a log, and where.
  bool logs = false;
  std::ostream* log = nullptr;
};

/// The rounds that each agent spent in one phase.
struct PhaseRounds {
  std::string_view phase;
  std::array<Round, 2> rounds{};
};

struct RunResult {
  ChosenInstance chosen;
  /// Without its trace.
  Run run{};
  std::optional<Forecast> forecast{};
  std::string description{};
  std::vector<PhaseRounds> phases{};
  /// Why the trace, the page or the log could not be saved, or "". To throw it would lose the
  /// verdict.
  std::string save_error{};
};

RunResult run(const Catalogue& catalogue, const RunRequest& request, const Feedback& feedback = {});

void write_json(std::ostream& out, const RunResult& result);
void write_text(std::ostream& out, const RunResult& result);

}  // namespace pebblewalk::api
