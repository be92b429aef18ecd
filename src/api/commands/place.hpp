#pragma once

#include <ostream>

#include "api/instance_request.hpp"

namespace pebblewalk::api {

struct PlaceResult {
  /// Its instance has the pebbles too.
  ChosenInstance chosen;
  Placement placement;
};

PlaceResult place(const Catalogue& catalogue, const InstanceRequest& request,
                  const Feedback& feedback = {});

void write_json(std::ostream& out, const PlaceResult& result);
void write_text(std::ostream& out, const PlaceResult& result);

}  // namespace pebblewalk::api
