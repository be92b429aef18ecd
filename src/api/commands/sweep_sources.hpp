#pragma once

#include <vector>

#include "api/commands/sweep.hpp"

namespace pebblewalk::api {

/// "all" is a repair of any algorithm that has some.
bool has_repair(const Algorithm& algorithm, const std::string& repair);

/// The graphs of a request. Files are read at once, and generated graphs when they are visited.
class SweepSources {
 public:
  /// Refers to both arguments, and throws InputError on all that can be wrong with the request.
  SweepSources(const Catalogue& catalogue, const SweepRequest& request);

  /// Those of the request, or else the one that the graph's file names.
  [[nodiscard]] std::vector<const Algorithm*> algorithms_for(const Loaded& loaded) const;

  /// Visits each graph with each seed.
  void for_each(const std::function<void(Loaded, std::int64_t)>& visit) const;

 private:
  const Catalogue& catalogue_;
  const SweepRequest& request_;
  std::vector<const Algorithm*> algorithms_;
  /// For each source its graphs, or none if it is a generator.
  std::vector<std::vector<Loaded>> files_;
};

}  // namespace pebblewalk::api
