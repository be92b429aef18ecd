#pragma once

#include <cstdint>
#include <functional>

#include "model/engine.hpp"
#include "records/report.hpp"
#include "search/enumerate/cursor.hpp"
#include "support/random.hpp"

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
  /// Checks the cursor's instance again, with no earlier work, and throws if it fares otherwise.
  void audit(const CheckResult& reused);
  void note_failure_in_hand();

  const SearchSpace& space_;
  InstanceCursor cursor_;
  Poll poll_;
  std::unique_ptr<Checker> checker_;
  std::uint64_t stride_;
  Batch* batch_ = nullptr;
  std::uint64_t index_ = 0;

  std::unique_ptr<Checker> auditor_;
  Random random_;
  std::uint64_t audits_ = 0;
  /// How many more passes may rest on earlier work before one is audited.
  std::uint64_t until_audit_ = 0;
};

}  // namespace pebblewalk
