#pragma once

#include <array>

#include "pebblewalk/instance.hpp"

namespace pebblewalk {

/// What an instance has besides its port-labelled graph and its delay. As in `Setting`.
struct Setup {
  Starts starts{};
  Node target = 0;
  std::array<int, 2> labels{};

  static Setup of(const Instance& instance) {
    return {instance.starts, instance.target.value_or(0), instance.labels};
  }
  /// The instance has its problem already.
  void apply_to(Instance& instance) const {
    instance.starts = starts;
    instance.labels = labels;
    if (instance.problem.goal == Goal::find) instance.target = target;
  }
};

}  // namespace pebblewalk
