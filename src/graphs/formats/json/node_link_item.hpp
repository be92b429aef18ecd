#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <span>
#include <string>

#include "graphs/builder/positions.hpp"
#include "support/input/json_events.hpp"

namespace pebblewalk::io {

/// A value that an entry may give in several places. The place nearest to the entry wins, so that
/// an attribute never displaces an id or an end.
struct JsonField {
  std::optional<std::string> word{};
  int distance = 100;
  bool is_string = false;

  /// NetworkX writes a tuple, such as the name of a grid's node, as an array. Its parts are joined.
  void offer(const JsonEvent& event, int from_distance, bool is_part);
};

/// One entry of a list of nodes or edges.
struct NodeLinkItem {
  using Pair = std::array<JsonField, 2>;

  Line line = 0;
  JsonField id{};
  JsonField key{};
  JsonField value{};
  JsonField label{};
  JsonField name{};
  Pair source_target{};
  Pair from_to{};
  Pair ports{};
  Coordinates coordinates{};

  /// `path` leads down to the string or number, and begins with a key.
  void take_attribute(const JsonEvent& event, std::span<const JsonStep> path);
  /// Null unless it has both.
  [[nodiscard]] const Pair* ends() const;
};

}  // namespace pebblewalk::io
