#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <string_view>
#include <vector>

#include "pebblewalk/instance.hpp"
#include "support/input/text_reader.hpp"

namespace pebblewalk::io {

/// 0 for an attribute such as srcPort or source_port, and 1 for dstPort or target_port.
std::optional<std::size_t> end_of_port_attribute(std::string_view name);

/// The values of those attributes in Python's {'srcPort': 1, 'dstPort': 0}, or "".
std::array<std::string_view, 2> ports_in_dictionary(std::string_view text);

/// The ports that a file gives the ends of its edges.
class StatedPorts {
 public:
  /// Ports that contradict each other are an error, unless they come from labels, which may well
  /// mean something else.
  bool from_labels = false;

  /// `edge` is its place in the file. What is no whole number states nothing.
  void add(std::size_t edge, std::array<std::string_view, 2> ports, Line line);
  /// Renumbers the ports of the instance, whose graph was made from `edges`. They may count from 0
  /// or from 1. Numbers that no node has so many ports for, such as a network's 443, earn a note.
  void apply(Instance& instance, std::span<const Edge> edges, const TextReader& text) const;

 private:
  struct Statement {
    std::size_t edge;
    std::array<std::optional<std::uint32_t>, 2> ports;
    Line line;
  };

  std::vector<Statement> statements_;
  std::uint32_t first_port_ = 1;
};

}  // namespace pebblewalk::io
