#pragma once

#include <sys/types.h>

#include "support/descriptor.hpp"
#include "verify/search/worker.hpp"

namespace pebblewalk {

/// A `Worker` in a forked process, for an algorithm with an `Interpreter`. One thread of the search
/// speaks to each. So batches, checkpoints and results are just what they are with threads.
class WorkerProcess {
 public:
  /// Make it before the search's threads, on a thread that outlives it.
  WorkerProcess(const SearchSpace& space, std::uint64_t stride, BatchPoll poll);
  WorkerProcess(const WorkerProcess&) = delete;
  WorkerProcess& operator=(const WorkerProcess&) = delete;
  /// Kills the process, even if the algorithm's code hangs in it.
  ~WorkerProcess();

  /// Throws what the worker threw, as far as its text, or std::runtime_error if it has died.
  void examine(Batch& batch);

 private:
  BatchPoll poll_;
  Descriptor socket_;
  pid_t process_ = -1;
};

}  // namespace pebblewalk
