#pragma once

#include <cstdint>
#include <functional>

#include "model/engine.hpp"
#include "records/report.hpp"
#include "search/enumerate/cursor.hpp"

namespace pebblewalk {

/// Consecutive instances of one shard and one graph.
struct Batch {
  /// How many of the shard's instances come before it.
  std::uint64_t place = 0;
  std::uint64_t first = 0;
  std::uint64_t size = 0;
  std::size_t level = 0;
  bool ends_at_failure = false;
  Counts counts{};
  Findings findings{};
  double seconds = 0;
};

/// Is shown a batch many times a second while it is examined, and may throw `Abandoned`.
using BatchPoll = std::function<void(const Batch&)>;

/// Examines batches, one after another.
class Worker {
 public:
  /// A batch has every `stride`-th instance.
  Worker(const SearchSpace& space, std::uint64_t stride, const BatchPoll& poll);

  void examine(Batch& batch);

 private:
  void note_failure_in_hand();

  InstanceCursor cursor_;
  std::unique_ptr<Checker> checker_;
  std::uint64_t stride_;
  Batch* batch_ = nullptr;
  std::uint64_t index_ = 0;
};

}  // namespace pebblewalk
