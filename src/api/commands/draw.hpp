#pragma once

#include <optional>
#include <ostream>
#include <string>

#include "api/instance_request.hpp"

namespace pebblewalk::api {

struct DrawRequest {
  /// It may name a trace.
  InstanceRequest instance{};
  /// The extension decides the format.
  std::string file{};
  bool bare = false;
  /// The round to show; for_ever is the last.
  std::optional<Round> round{};
  bool timeline = false;
  /// "all", "names", "ports", "none", or "" for all if they fit.
  std::string labels{};
  bool no_caption = false;
  bool standalone = false;
  std::optional<Round> max_rounds{};
};

struct DrawResult {
  std::string file;
  /// A sentence on the run or round that was drawn, or "".
  std::string description;
};

DrawResult draw(const Catalogue& catalogue, const DrawRequest& request,
                const Feedback& feedback = {});

void write_json(std::ostream& out, const DrawResult& result);
void write_text(std::ostream& out, const DrawResult& result);

}  // namespace pebblewalk::api
