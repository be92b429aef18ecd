#include "graphs/formats/json/node_link_item.hpp"

#include "graphs/builder/stated_ports.hpp"
#include "support/words.hpp"

namespace pebblewalk::io {

void JsonField::offer(const JsonEvent& event, int from_distance, bool is_part) {
  if (from_distance > distance) return;
  if (word && is_part && from_distance == distance) {
    word->append(",").append(event.spelling().value_or(""));
  } else {
    word = event.spelling();
  }
  distance = from_distance;
  is_string = event.kind == JsonEvent::Kind::string;
}

void NodeLinkItem::take_attribute(const JsonEvent& event, std::span<const JsonStep> path) {
  int wrapping = 0;
  if (path.size() > 1 && is_any_of(path[0].key, {"data", "attributes", "metadata"})) {
    // Cytoscape keeps even the id and the ends in "data".
    wrapping = is_keyword(path[0].key, "data") ? 2 : 4;
    path = path.subspan(1);
  }
  const std::string_view heading = trimmed(path[0].key);
  const bool in_tuple = path.size() > 1 && path[1].in_array;
  const bool is_direct = path.size() == 1 || in_tuple;
  const auto take = [&](std::string_view wanted, JsonField& field) {
    if (is_keyword(heading, wanted))
      field.offer(event, wrapping + (heading == wanted ? 0 : 1), in_tuple);
  };
  // A running D3 simulation replaces each end by the node itself.
  if (is_direct || (path.size() == 2 && path[1].key == "id")) {
    take("source", source_target[0]);
    take("target", source_target[1]);
    take("from", from_to[0]);
    take("to", from_to[1]);
  }
  if (is_direct) {
    take("id", id);
    take("key", key);
    take("value", value);
    take("label", label);
    take("name", name);
    if (const auto end = end_of_port_attribute(heading))
      ports.at(*end).offer(event, wrapping, in_tuple);
    coordinates.take(heading, event.spelling().value_or(""));
  } else if (path.size() == 2 && is_keyword(heading, "position")) {
    coordinates.take_on_screen(path[1].key, event.spelling().value_or(""));
  }
}

const NodeLinkItem::Pair* NodeLinkItem::ends() const {
  const auto distance = [](const Pair& pair) {
    return std::max(pair[0].distance, pair[1].distance) / 2;
  };
  const Pair& nearer = distance(from_to) < distance(source_target) ? from_to : source_target;
  return nearer[0].word && nearer[1].word ? &nearer : nullptr;
}

}  // namespace pebblewalk::io
