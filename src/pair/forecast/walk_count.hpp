#pragma once

#include <functional>
#include <vector>

#include "pebblewalk/graph.hpp"
#include "support/big_count.hpp"

namespace pebblewalk {

/// Counts the moves of an `IterativeDeepening` along `path`.
class DeepeningLength {
 public:
  DeepeningLength(const Graph& graph, std::vector<Node> path)
      : graph_(graph), path_(std::move(path)) {}

  /// Roughly how many machine words `exact` adds up.
  [[nodiscard]] double effort() const;
  [[nodiscard]] BigCount exact(const std::function<void(double)>& progress) const;
  /// Takes linear time.
  [[nodiscard]] BigCount lower_bound() const;

 private:
  const Graph& graph_;
  std::vector<Node> path_;
};

}  // namespace pebblewalk
