#include "graphs/formats/json/neighbour_map.hpp"

#include <utility>

namespace pebblewalk::io {

void NeighbourMap::hear(const JsonEvent& event) {
  using Kind = JsonEvent::Kind;
  const auto path = event.path;
  if (spoilt_ || path.empty() || path.size() > 2 || event.kind == Kind::end) return;
  if (path.size() == 1) {
    spoilt_ = path[0].in_array || (event.kind != Kind::array && event.kind != Kind::object);
    node_ = builder_.node(std::string_view(path[0].key));
    is_key_.resize(builder_.ids().size());
    spoilt_ = spoilt_ || is_key_[node_];
    is_key_[node_] = true;
    ++keys_;
  } else if (!path[1].in_array) {
    // A matrix as nested objects has a 0 where there is no edge.
    spoilt_ = event.kind != Kind::object && (!event.is_number() || event.real == 0);
    add_neighbour(path[1].key);
  } else {
    spoilt_ = event.kind != Kind::string && event.kind != Kind::integer;
    add_neighbour(event.spelling().value_or(""));
  }
}

// The rows of a matrix would list 0 and 1 again and again.
void NeighbourMap::add_neighbour(std::string_view name) {
  const Node neighbour = builder_.node(name);
  listed_by_.resize(builder_.ids().size(), no_node);
  spoilt_ = spoilt_ || std::exchange(listed_by_[neighbour], node_) == node_;
  builder_.add_edge(node_, neighbour);
}

bool NeighbourMap::fits() const {
  return !spoilt_ && !builder_.edges().empty() && keys_ == builder_.ids().size();
}

Loaded NeighbourMap::finish() {
  builder_.order_by_number();
  Loaded loaded = builder_.finish();
  loaded.format = "nodelink";
  return loaded;
}

}  // namespace pebblewalk::io
