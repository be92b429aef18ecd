#pragma once

#include <string>

#include "api/overrides.hpp"
#include "support/feedback.hpp"

namespace pebblewalk::api {

/// A graph, and all that makes one instance of it.
struct InstanceRequest {
  std::string source{};
  LoadOptions loading{};
  Overrides overrides{};
};

/// A valid instance, whose `algorithm` and `without` agree with the algorithm beside it.
struct ChosenInstance {
  Instance instance;
  const Algorithm* algorithm;
  /// What messages call the graph.
  std::string source;
};

/// `loading`, with its first notes passed on. A stream of many graphs could have one for each.
LoadOptions with_notes(LoadOptions loading, const Feedback& feedback);

Loaded load(const Catalogue& catalogue, const InstanceRequest& request, const Feedback& feedback);

ChosenInstance choose(const Catalogue& catalogue, const InstanceRequest& request, Loaded loaded,
                      const Feedback& feedback);

}  // namespace pebblewalk::api
