#pragma once

#include <cstddef>
#include <vector>

#include "graphs/builder/graph_builder.hpp"
#include "support/input/json_events.hpp"

namespace pebblewalk::io {

/// Reads an object that gives each node's neighbours, as an array or as the keys of an object.
/// Much other JSON has that shape, so it fits only if each neighbour is a key too.
class NeighbourMap : public JsonListener {
 public:
  explicit NeighbourMap(const TextReader& text) : builder_(text) {}

  void hear(const JsonEvent& event) override;
  [[nodiscard]] bool fits() const;
  Loaded finish();

 private:
  void add_neighbour(std::string_view name);

  GraphBuilder builder_;
  Node node_ = 0;
  std::size_t keys_ = 0;
  /// For each node, whether it is a key, and the last node that listed it.
  std::vector<bool> is_key_;
  std::vector<Node> listed_by_;
  bool spoilt_ = false;
};

}  // namespace pebblewalk::io
