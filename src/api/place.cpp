#include "api/place.hpp"

#include <utility>

#include "simulate/placed_run.hpp"

namespace pebblewalk::api {

PlaceResult place(const Catalogue& catalogue, const InstanceRequest& request,
                  const Feedback& feedback) {
  ChosenInstance chosen =
      choose(catalogue, request.overrides, load(catalogue, request, feedback), feedback);
  Placement placement = place_valid(*chosen.algorithm, chosen.instance);
  chosen.instance.pebbles = placement.pebbles;
  return {std::move(chosen), std::move(placement)};
}

}  // namespace pebblewalk::api
