#pragma once

#include <optional>

#include "model/work_limits.hpp"
#include "pair/run/configuration.hpp"

namespace pebblewalk {

/// An agent that does the same over and over, in a way that hides any repeat of its state. This is
/// a diagnosis and no proof, so it never changes a verdict.
struct Loop {
  const About* routine = nullptr;
  /// Whether it stays in one execution of the routine. If not, the routine's members keep changing.
  bool is_inside = false;
  /// A helper that is far too deep in its recursion, or null.
  const char* recursing = nullptr;

  bool operator==(const Loop&) const = default;
};

/// Plays a run on for a while after it was given up, and tells whether it only goes round in
/// circles.
std::optional<Loop> find_loop(Configuration& run, const WorkLimits& limits);

}  // namespace pebblewalk
