#include "verify/search/search.hpp"

#include <tbb/enumerable_thread_specific.h>
#include <tbb/parallel_pipeline.h>

#include <algorithm>
#include <atomic>
#include <chrono>
#include <memory>
#include <mutex>

#include "support/invariant.hpp"
#include "threads/threads.hpp"
#include "verify/delays/instance_checker.hpp"
#include "verify/enumerate/cursor.hpp"

// Threads take batches of instances, and the results are added up in the order of the batches. The
// state is therefore always "the first k instances are done", whatever the threads did.
namespace pebblewalk {
namespace {

using Clock = std::chrono::steady_clock;

double seconds_since(Clock::time_point start) {
  return std::chrono::duration<double>(Clock::now() - start).count();
}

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

class Worker {
 public:
  /// `poll` is told which batch is being examined.
  Worker(const SearchSpace& space, const std::function<void(const Batch&)>& poll)
      : cursor_(space), checker_(space.algorithm(), space.options(), [this, poll] {
          note_failure_in_hand();
          poll(*batch_);
        }) {}

  void examine(Batch& batch, std::uint64_t stride) {
    const Clock::time_point start = Clock::now();
    batch_ = &batch;
    cursor_.seek(batch.first);
    for (std::uint64_t& done = batch.counts.instances; done < batch.size; ++done) {
      const detail::NodeMask reordered = done > 0 ? cursor_.advance(stride) : detail::all_nodes;
      index_ = batch.first + done * stride;
      note(batch, index_, checker_.check(cursor_.graph(), cursor_.setup(), reordered));
      const Findings& found = batch.findings;
      if ((batch.ends_at_failure && found.counterexample) ||
          (found.undecided && found.undecided->loops)) {
        batch.size = done + 1;
      }
    }
    batch.seconds = seconds_since(start);
  }

 private:
  // Its smallest delay may take long to find, and will then displace this one.
  void note_failure_in_hand() {
    if (const std::optional<Round> delay = checker_.failure_in_hand())
      batch_->findings.add({.counterexample = Finding{batch_->level, index_, *delay}}, true);
  }

  static void note(Batch& batch, std::uint64_t index, const CheckResult& result) {
    for (const About* const routine : result.unseen) {
      if (routine != nullptr) batch.findings.assumed.emplace(routine->name);
    }
    const bool passes = result.kind == CheckResult::Kind::passes;
    if (passes && batch.findings.worst && result.rounds <= batch.counts.worst_rounds) return;
    if (result.kind == CheckResult::Kind::excluded) {
      ++batch.counts.excluded;
      return;
    }
    Finding finding{batch.level, index, result.delay, result.rounds};
    finding.loops = result.loop.has_value();
    Findings found;
    if (passes) {
      batch.counts.worst_rounds = result.rounds;
      found.worst = finding;
    } else if (result.kind == CheckResult::Kind::fails) {
      batch.counts.undecided += result.skipped_a_delay ? 1 : 0;
      found.counterexample = finding;
    } else {
      ++batch.counts.undecided;
      found.undecided = finding;
    }
    batch.findings.add(found, true);
  }

  InstanceCursor cursor_;
  InstanceChecker checker_;
  Batch* batch_ = nullptr;
  std::uint64_t index_ = 0;
};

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
    using Ticket = std::shared_ptr<Batch>;
    tbb::enumerable_thread_specific<std::unique_ptr<Worker>> workers([&] {
      return std::make_unique<Worker>(space_, [this](const Batch& batch) { poll(batch); });
    });
    const auto hand_out = [&](tbb::flow_control& control) {
      if (next_ < due_ && !stopped_) return std::make_shared<Batch>(next_batch());
      control.stop();
      return Ticket();
    };
    const auto examine = [&](Ticket batch) {
      try {
        if (is_wanted(*batch)) workers.local()->examine(*batch, shard_.count);
      } catch (const Abandoned&) {  // NOLINT(*-empty-catch): `add` leaves such a batch out
      }
      return batch;
    };
    const auto add_up = [&](const Ticket& batch) { add(*batch); };
    tbb::parallel_pipeline(
        std::size_t{8} * threads,
        tbb::make_filter<void, Ticket>(tbb::filter_mode::serial_in_order, hand_out) &
            tbb::make_filter<Ticket, Ticket>(tbb::filter_mode::parallel, examine) &
            tbb::make_filter<Ticket, void>(tbb::filter_mode::serial_in_order, add_up));
    state_.finished = state_.done() == state_.due();
  }

 private:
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

void search(const SearchSpace& space, Report& state, const Monitor& monitor) {
  const int threads = threads_for(space.options());
  run_on_threads(threads, [&] { Search(space, state, monitor).run(threads); });
}

int threads_for(const VerifyOptions& options) {
  return options.threads > 0 ? options.threads : available_threads();
}

Verification verify(const Algorithm& algorithm, VerifyOptions options) {
  const SearchSpace space(algorithm, std::move(options));
  Report state = blank_report(space, {});
  search(space, state);
  return conclusion_of(finalise_report(space, std::move(state)));
}

}  // namespace pebblewalk
