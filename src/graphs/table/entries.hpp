#pragma once

#include <array>
#include <map>
#include <optional>

#include "graphs/table/sample.hpp"
#include "pebblewalk/graph.hpp"

namespace pebblewalk::io {

/// The entries off the diagonal of a matrix that are not 0. Some writers mark a missing edge by -1
/// or by a large number, and only its difference from the other entries gives that away.
class Entries {
 public:
  void add(Node row, Node column, double value, std::string_view cell);

  [[nodiscard]] bool join_all(std::uint64_t nodes) const { return gaps(nodes) == 0; }
  /// An entry that stands apart from all others, and is commoner than 0.
  [[nodiscard]] std::optional<std::string> outlier(std::uint64_t nodes) const;

 private:
  struct Value {
    std::string cell;
    std::uint64_t count = 0;
  };

  /// In the fuller triangle.
  [[nodiscard]] std::uint64_t gaps(std::uint64_t nodes) const {
    return nodes * (nodes - 1) / 2 - std::ranges::max(filled_);
  }

  /// The two least and the two greatest.
  std::map<double, Value> extremes_;
  /// Above and below the diagonal.
  std::array<std::uint64_t, 2> filled_{};
};

}  // namespace pebblewalk::io
