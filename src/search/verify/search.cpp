#include "search/verify/search.hpp"

#include <tbb/enumerable_thread_specific.h>
#include <tbb/parallel_pipeline.h>

#include <algorithm>
#include <atomic>
#include <chrono>
#include <deque>
#include <memory>
#include <mutex>

#include "model/compiler.hpp"
#include "model/runtime.hpp"
#include "search/verify/fingerprint.hpp"
#include "search/verify/worker_process.hpp"
#include "support/invariant.hpp"
#include "support/threads.hpp"

// Threads take batches of instances, and the results are added up in the order of the batches. The
// state is therefore always "the first k instances are done", whatever the threads did.
namespace pebblewalk {
namespace {

using Clock = std::chrono::steady_clock;

class Search {
 public:
  Search(const SearchSpace& space, Report& state, const Monitor& monitor)
      : space_(space),
        state_(state),
        monitor_(monitor),
        shard_(state.shard),
        next_(state.done()),
        due_(state.due()) {}

  void run(int threads) {
    const BatchPoll watch = [this](const Batch& batch) { poll(batch); };
    // To start a process takes as long as to check some tens of instances.
    constexpr std::uint64_t instances_a_process = 64;
    const std::optional<ProcessHost>& host = runtime_of(space_.algorithm().definition()).processes;
    if (host) {
      threads = static_cast<int>(
          std::clamp<std::uint64_t>((due_ - next_) / instances_a_process, 1, threads));
    }
    if (!host || threads == 1) {
      share_out(threads, [&] { return std::make_unique<Worker>(space_, shard_.count, watch); });
      return;
    }
    std::deque<WorkerProcess> processes;
    while (std::ssize(processes) < threads)
      processes.emplace_back(*host, space_, shard_.count, watch);
    std::atomic<std::size_t> taken = 0;
    host->wait_during([&] { share_out(threads, [&] { return &processes.at(taken++); }); });
  }

 private:
  /// Each thread calls `make_worker` once, for a pointer to one.
  template <typename MakeWorker>
  void share_out(int threads, const MakeWorker& make_worker) {
    // A pipeline that throws would not free batches of its own. At most this many are under way,
    // and they end in order, so the oldest slot is free.
    std::vector<Batch> batches(std::size_t{8} * threads);
    std::size_t handed_out = 0;
    tbb::enumerable_thread_specific<decltype(make_worker())> workers(make_worker);
    const auto hand_out = [&](tbb::flow_control& control) -> Batch* {
      if (next_ < due_ && !stopped_)
        return &(batches[handed_out++ % batches.size()] = next_batch());
      control.stop();
      return nullptr;
    };
    const auto examine = [&](Batch* batch) {
      try {
        if (is_wanted(*batch)) workers.local()->examine(*batch);
      } catch (const Abandoned&) {
        // `add` leaves such a batch out. If it was wanted, a signal has ended it.
        if (is_wanted(*batch)) stopped_ = true;
      } catch (...) {
        // The other threads must not wait for their batches, nor add any after this gap.
        stopped_ = true;
        throw;
      }
      return batch;
    };
    const auto add_up = [&](const Batch* batch) { add(*batch); };
    run_on_threads(threads, [&] {
      tbb::parallel_pipeline(
          batches.size(),
          tbb::make_filter<void, Batch*>(tbb::filter_mode::serial_in_order, hand_out) &
              tbb::make_filter<Batch*, Batch*>(tbb::filter_mode::parallel, examine) &
              tbb::make_filter<Batch*, void>(tbb::filter_mode::serial_in_order, add_up));
    });
    state_.finished = state_.done() == state_.due();
  }

  [[nodiscard]] bool is_wanted(const Batch& batch) const { return !stopped_ && batch.place < due_; }

  Batch next_batch() {
    const std::uint64_t first = shard_.index + next_ * shard_.count;
    const SearchSpace::Member& member = space_.member_of(first);
    const std::uint64_t end = std::min(shard_.share_below(member.first + member.size), due_.load());
    const std::uint64_t size = std::min(std::max(end, next_ + 1) - next_, batch_size_.load());
    return {std::exchange(next_, next_ + size), first, size, member.level,
            !state_.is_small(member.level)};
  }

  // One instance may take hours, and the monitor must be heard meanwhile.
  void poll(const Batch& batch) {
    if (const std::unique_lock lock(mutex_, std::try_to_lock);
        lock && Clock::now() - shown_ > std::chrono::milliseconds(50)) {
      // Only the next batch is sure to count, whatever the other threads find.
      if (batch.place == state_.done() && is_wanted(batch))
        state_.add({.counterexample = batch.findings.counterexample});
      show_state();
    }
    if (!is_wanted(batch)) throw Abandoned();
  }

  void show_state() {
    if (monitor_ && !stopped_ && !monitor_(state_)) stopped_ = true;
    shown_ = Clock::now();
  }

  void add(const Batch& batch) {
    const std::scoped_lock lock(mutex_);
    if (batch.place >= due_) return;
    if (stopped_) {
      // Its instances will be examined again on resuming, but a failure is of use now.
      state_.add({.counterexample = batch.findings.counterexample});
      return;
    }
    invariant("batches are added in order, and none is left out",
              [&] { return batch.place == state_.done() && batch.counts.instances == batch.size; });
    state_.counts[batch.level].add(batch.counts);
    state_.add(batch.findings);
    due_ = state_.due();

    constexpr double seconds_a_batch = 0.005;
    if (batch.seconds > 2 * seconds_a_batch) {
      batch_size_ = std::max<std::uint64_t>(batch.size / 2, 1);
    } else if (batch.seconds < seconds_a_batch && batch.size == batch_size_) {
      batch_size_ = 2 * batch.size;
    }
    show_state();
  }

  const SearchSpace& space_;
  /// Guards the state, the monitor and `shown_`. The state's levels never change.
  std::mutex mutex_;
  Report& state_;
  const Monitor& monitor_;
  Clock::time_point shown_ = Clock::now();
  Shard shard_;
  /// Counted among the shard's own instances, as is `due_`.
  std::uint64_t next_;
  std::atomic<std::uint64_t> due_;
  std::atomic<std::uint64_t> batch_size_ = 1;
  std::atomic<bool> stopped_ = false;
};

}  // namespace

Report blank_report(const SearchSpace& space, Shard shard) {
  const VerifyOptions& options = space.options();
  return {.algorithm = space.algorithm().definition().name,
          .without = options.without,
          .sample = options.sample,
          .seed = options.sample ? options.seed : 0,
          .max_delay = options.max_delay,
          .fingerprint = fingerprint_of(space),
          .shard = shard,
          .levels = space.levels(),
          .counts = std::vector<Counts>(space.levels().size()),
          .findings = {},
          .problem = space.problem(),
          .compiler_warning = compiler_warning(space.algorithm().definition()),
          .no_reuse = options.no_reuse};
}

void search(const SearchSpace& space, Report& state, const Monitor& monitor) {
  Search(space, state, monitor).run(threads_for(space.options()));
}

int threads_for(const VerifyOptions& options) {
  return options.threads > 0 ? options.threads : available_threads();
}

}  // namespace pebblewalk
