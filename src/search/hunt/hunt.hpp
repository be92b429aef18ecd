#pragma once

#include <cstdint>
#include <functional>
#include <map>
#include <optional>

#include "model/engine.hpp"
#include "search/hunt/space.hpp"
#include "support/effort.hpp"

namespace pebblewalk::hunt {

/// An instance, with a delay at which its run takes these rounds.
struct LongRun {
  Instance instance;
  Round rounds = 0;
};

/// What was found on the graphs with one number of nodes.
struct Size {
  std::uint64_t instances = 0;
  std::optional<LongRun> longest{};
  std::optional<LongRun> longest_on_tree{};
};

struct Explained {
  Instance instance;
  Explanation why{};
};

struct Result {
  /// How many were checked at all delays, and how many of those neither passed nor failed.
  std::uint64_t instances = 0;
  std::uint64_t undecided = 0;
  /// How many of the given graphs they were on.
  std::uint64_t graphs = 0;
  std::map<Node, Size> sizes{};
  /// One of the smallest that is undecided; if an agent loops on any, one of those.
  std::optional<Explained> smallest_undecided{};
  std::optional<Explained> counterexample{};
  /// The failure as it was found, before shrinking.
  std::optional<Instance> first_failure{};

  /// The longest run of all, or null.
  [[nodiscard]] const LongRun* worst() const;
};

struct Limits {
  /// Without this, the hunt ends only at a failure, or when `should_continue` says so.
  std::optional<std::uint64_t> instances{};
  /// Is called many times a second, from one thread at a time.
  std::function<bool(const Result&)> should_continue = [](const Result& /*so_far*/) {
    return true;
  };
  /// Is told of a failure before it is shrunk.
  std::function<void(const Instance&)> found{};
  /// For the shrinking.
  Poll poll{};
};

/// Checks instances until one fails, and shrinks that. The instances and their order depend on the
/// space alone, and not on the number of threads. It gives up if it can find no instance that the
/// algorithm takes.
Result search(const Space& space, const Limits& limits);

}  // namespace pebblewalk::hunt
