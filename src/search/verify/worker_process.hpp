#pragma once

#include "search/verify/worker.hpp"
#include "support/child_process.hpp"

namespace pebblewalk {

/// A `Worker` in a process of its own. One thread of the search speaks to each. So batches,
/// checkpoints and results are just what they are with threads.
class WorkerProcess {
 public:
  /// Make it before the search's threads, on a thread that outlives it.
  WorkerProcess(const ProcessHost& host, const SearchSpace& space, std::uint64_t stride,
                BatchPoll poll);

  /// Throws what the worker threw, as far as its text, or std::runtime_error if it has died.
  void examine(Batch& batch);

 private:
  BatchPoll poll_;
  ChildProcess process_;
};

}  // namespace pebblewalk
