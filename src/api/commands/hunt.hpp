#pragma once

#include <cstdint>
#include <optional>
#include <ostream>
#include <string>
#include <vector>

#include "api/search_request.hpp"
#include "search/hunt/hunt.hpp"

namespace pebblewalk::api {

struct HuntRequest : SearchRequest {
  /// At most one of these. By default it hunts for ten seconds.
  std::optional<double> seconds{};
  std::optional<std::uint64_t> runs{};
  /// Where to save a plot of the longest runs, or "".
  std::string plot_file{};
};

struct HuntResult {
  pebblewalk::hunt::Result found{};
  std::string algorithm{};
  std::vector<std::string> without{};
  Problem problem{};
  std::uint64_t seed = 0;
  std::optional<Round> max_delay{};
  /// How many graphs were given and not left out.
  std::uint64_t graphs = 0;
  std::vector<SourceFile> files{};
  LeftOut left_out{};
  /// Why a file could not be saved, or "". To throw it would lose the result.
  std::string save_error{};

  /// Whether no instance passed or failed.
  [[nodiscard]] bool is_undecided() const { return found.instances == found.undecided; }
};

HuntResult hunt(const Catalogue& catalogue, const HuntRequest& request,
                const Feedback& feedback = {});

void write_json(std::ostream& out, const HuntResult& result);
void write_text(std::ostream& out, const HuntResult& result);

}  // namespace pebblewalk::api
