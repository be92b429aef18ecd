#include "support/threads.hpp"

#include <pthread.h>
#include <sys/resource.h>
#include <tbb/global_control.h>
#include <tbb/info.h>
#include <tbb/task_arena.h>
#include <tbb/task_group.h>

#include <algorithm>
#include <deque>

// The number and the stacks of oneTBB's workers are global settings, which belong to the host
// program, and workers that it has started keep their stacks. So the threads are our own, in an
// arena that has no room for workers.

namespace pebblewalk {
namespace {

std::size_t main_stack_bytes() {
  // The main thread's stack grows as it is used, but another's must be mapped whole.
  constexpr rlim_t max_bytes = rlim_t{1} << 30U;
  rlimit limit{};
  getrlimit(RLIMIT_STACK, &limit);
  return std::min(limit.rlim_cur, max_bytes);
}

/// A thread that runs an arena's tasks while it waits for one of its own, which never comes.
class ArenaThread {
 public:
  explicit ArenaThread(tbb::task_arena& arena) : arena_(arena), release_(group_.defer([] {})) {
    pthread_attr_t attributes;
    pthread_attr_init(&attributes);
    pthread_attr_setstacksize(&attributes, main_stack_bytes());
    // If the system has no thread to spare, the others do the work.
    started_ = pthread_create(&thread_, &attributes, serve, this) == 0;
    pthread_attr_destroy(&attributes);
  }
  ArenaThread(const ArenaThread&) = delete;
  ArenaThread& operator=(const ArenaThread&) = delete;

  ~ArenaThread() {
    release_ = {};
    if (started_) pthread_join(thread_, nullptr);
  }

 private:
  static void* serve(void* address) {
    auto& self = *static_cast<ArenaThread*>(address);
    self.arena_.execute([&] { self.group_.wait(); });
    return nullptr;
  }

  tbb::task_arena& arena_;
  tbb::task_group group_;
  tbb::task_handle release_;
  pthread_t thread_{};
  bool started_ = false;
};

}  // namespace

int available_threads() {
  const std::size_t limit =
      tbb::global_control::active_value(tbb::global_control::max_allowed_parallelism);
  return static_cast<int>(std::min<std::size_t>(tbb::info::default_concurrency(), limit));
}

void run_on_threads(int threads, const std::function<void()>& work) {
  tbb::task_arena arena(threads, threads);
  arena.initialize();
  std::deque<ArenaThread> others;
  for (int thread = 1; thread < threads; ++thread) others.emplace_back(arena);
  arena.execute(work);
}

}  // namespace pebblewalk
