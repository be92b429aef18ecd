#include "api/commands/place.hpp"

#include <utility>

#include "api/commands/commands.hpp"
#include "api/shared_options.hpp"
#include "pair/run/placed_run.hpp"

namespace pebblewalk::api {

PlaceResult place(const Catalogue& catalogue, const InstanceRequest& request,
                  const Feedback& feedback) {
  ChosenInstance chosen = choose(catalogue, request, load(catalogue, request, feedback), feedback);
  Placement placement = place_valid(*chosen.algorithm, chosen.instance);
  chosen.instance.pebbles = placement.pebbles;
  return {std::move(chosen), std::move(placement)};
}

Command place_command(const Catalogue& catalogue) {
  const auto request = std::make_shared<InstanceRequest>();
  const auto act = [request](const Context& context) {
    request->loading.texts = context.texts;
    const auto placed = shared(place(context.catalogue, *request, context.feedback));
    Result result = result_of(Exit::done, placed);
    result.subject = subject_of(std::shared_ptr<const Instance>{placed, &placed->chosen.instance},
                                placed->chosen.source);
    return result;
  };
  return {"place",
          "Ask the oracle where the pebbles go",
          {"place cycle:7 --algorithm three-colour --starts 0 3", "place grid:4x4 --json"},
          joined({instance_options(catalogue, *request),
                  {json_option("Print the instance with its pebbles")}}),
          act};
}

}  // namespace pebblewalk::api
