#include "api/instance_request.hpp"

#include <memory>
#include <utility>

namespace pebblewalk::api {

LoadOptions with_notes(LoadOptions loading, const Feedback& feedback) {
  constexpr int max_notes = 20;
  loading.notes = [notes = feedback.notes,
                   count = std::make_shared<int>(0)](const std::string& note) {
    if (*count <= max_notes) notes(++*count > max_notes ? "further notes are left out" : note);
  };
  return loading;
}

Loaded load(const Catalogue& catalogue, const InstanceRequest& request, const Feedback& feedback) {
  // A slip in the options should not wait for a large file.
  if (const Overrides& given = request.overrides; !given.algorithm.empty()) {
    (void)catalogue.choose(given.algorithm, given.without);
  }
  return load_graph(request.source, with_notes(request.loading, feedback));
}

ChosenInstance choose(const Catalogue& catalogue, const InstanceRequest& request, Loaded loaded,
                      const Feedback& feedback) {
  const Algorithm& algorithm =
      apply_overrides(catalogue, request.overrides, request.loading.seed, loaded, feedback.notes);
  return {std::move(loaded.instance), &algorithm, std::move(loaded.source)};
}

}  // namespace pebblewalk::api
