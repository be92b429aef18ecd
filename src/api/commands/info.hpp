#pragma once

#include <ostream>
#include <string>
#include <utility>
#include <vector>

#include "api/instance_request.hpp"

namespace pebblewalk::api {

struct InfoResult {
  Loaded loaded;
  std::size_t components = 0;
  bool bipartite = false;
  Port min_degree = 0;
  Port max_degree = 0;
  /// Why no algorithm applies, or "".
  std::string obstacle{};
  /// For each algorithm, its name and why it does not apply, or "".
  std::vector<std::pair<std::string, std::string>> refusals{};
};

InfoResult info(const Catalogue& catalogue, const std::string& source, const LoadOptions& loading,
                const Feedback& feedback = {});

void write_json(std::ostream& out, const InfoResult& result);
void write_text(std::ostream& out, const InfoResult& result);

}  // namespace pebblewalk::api
