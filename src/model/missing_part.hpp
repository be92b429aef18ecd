#pragma once

#include <stdexcept>
#include <string>

#include "pebblewalk/graph.hpp"

namespace pebblewalk {

/// A graph was asked for a node or a port that it lacks. The node is kept, so that it can be given
/// the name that the reader knows it by.
class MissingPart : public std::out_of_range {
 public:
  explicit MissingPart(Node missing) : MissingPart("there is no node ", missing) {}
  MissingPart(Node at, Port port)
      : MissingPart("there is no port " + std::to_string(port) + " at node ", at) {}

  /// The message, up to the node.
  std::string opening;
  Node node;

 private:
  MissingPart(const std::string& words, Node which)
      : std::out_of_range(words + std::to_string(which)), opening(words), node(which) {}
};

}  // namespace pebblewalk
