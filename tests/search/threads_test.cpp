#include "support/threads.hpp"

#include <gtest/gtest.h>
#include <pthread.h>
#include <sys/resource.h>
#include <tbb/global_control.h>
#include <tbb/parallel_for.h>

#include <atomic>
#include <chrono>
#include <map>
#include <mutex>
#include <thread>

#include "pebblewalk/verify.hpp"

namespace pebblewalk {
namespace {

std::size_t host_limit() {
  return tbb::global_control::active_value(tbb::global_control::max_allowed_parallelism);
}

std::size_t own_stack_bytes() {
  pthread_attr_t attributes;
  pthread_getattr_np(pthread_self(), &attributes);
  std::size_t bytes = 0;
  pthread_attr_getstacksize(&attributes, &bytes);
  pthread_attr_destroy(&attributes);
  return bytes;
}

TEST(Threads, ASearchLeavesTheHostsLimitAlone) {
  const tbb::global_control host(tbb::global_control::max_allowed_parallelism, 7);
  std::atomic<std::size_t> seen = 0;
  Definition definition = tandem().definition();
  definition.oracle = [&](const Setting& setting, Placement& placement) {
    if (seen == 0 || host_limit() < seen) seen = host_limit();
    tandem().definition().oracle(setting, placement);
  };
  verify(Algorithm(definition), {.max_nodes = 3, .threads = 1});
  EXPECT_EQ(seen, 7U);
}

TEST(Threads, AllShareTheWorkOnStacksAsDeepAsTheMainThreads) {
  // The host has started oneTBB's workers already, with their small stacks.
  tbb::parallel_for(0, 1000, [](int /*index*/) {});

  constexpr int threads = 4;
  std::mutex mutex;
  std::map<std::thread::id, std::size_t> stacks;
  const auto deadline = std::chrono::steady_clock::now() + std::chrono::minutes(1);
  const auto wait_for_all = [&](int /*index*/) {
    for (; std::chrono::steady_clock::now() < deadline; std::this_thread::yield()) {
      const std::scoped_lock lock(mutex);
      stacks.try_emplace(std::this_thread::get_id(), own_stack_bytes());
      if (stacks.size() == threads) return;
    }
  };
  run_on_threads(threads,
                 [&] { tbb::parallel_for(0, threads, wait_for_all, tbb::simple_partitioner()); });

  EXPECT_EQ(stacks.size(), threads);
  stacks.erase(std::this_thread::get_id());
  rlimit limit{};
  getrlimit(RLIMIT_STACK, &limit);
  for (const auto& [thread, bytes] : stacks)
    EXPECT_GE(bytes, std::min<rlim_t>(limit.rlim_cur, 1U << 30U));
}

TEST(Threads, AnExceptionReachesTheCaller) {
  const auto fail = [](int index) {
    if (index == 77) throw std::out_of_range("77");
  };
  EXPECT_THROW(run_on_threads(3, [&] { tbb::parallel_for(0, 100, fail); }), std::out_of_range);
}

}  // namespace
}  // namespace pebblewalk
