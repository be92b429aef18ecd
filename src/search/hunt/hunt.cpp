#include "search/hunt/hunt.hpp"

#include <tbb/enumerable_thread_specific.h>
#include <tbb/parallel_pipeline.h>

#include <atomic>
#include <mutex>
#include <tuple>

#include "model/runtime.hpp"
#include "model/validate.hpp"
#include "search/hunt/hunter.hpp"
#include "search/shrink.hpp"
#include "search/verify/search.hpp"
#include "support/threads.hpp"

// Threads take tasks, and the results are added up in the order of the tasks. The agenda learns
// from a task only when a fixed number of later ones have been handed out, so timing has no say in
// it.
namespace pebblewalk::hunt {
namespace {

class Hunt {
 public:
  Hunt(const Space& space, const Limits& limits)
      : space_(space), limits_(limits), agenda_(space), tried_(space.graphs()) {}

  Result run() && {
    tbb::enumerable_thread_specific<std::unique_ptr<Hunter>> hunters(
        [&] { return std::make_unique<Hunter>(space_, [this] { poll(); }); });
    const auto hand_out = [&](tbb::flow_control& control) -> Task* {
      if (!stopped_) return &next_task();
      control.stop();
      return nullptr;
    };
    const auto work = [&](Task* task) {
      if (!stopped_) hunters.local()->work_on(*task);
      return task;
    };
    const auto add_up = [&](Task* task) { add(*task); };
    tbb::parallel_pipeline(
        lag, tbb::make_filter<void, Task*>(tbb::filter_mode::serial_in_order, hand_out) &
                 tbb::make_filter<Task*, Task*>(tbb::filter_mode::parallel, work) &
                 tbb::make_filter<Task*, void>(tbb::filter_mode::serial_in_order, add_up));
    return std::move(result_);
  }

 private:
  static constexpr std::size_t lag = 128;
  /// So many tasks in a row without an instance end the hunt.
  static constexpr std::uint64_t patience = 2000;

  // At most `lag` tasks are under way, so the one in this slot has been added up.
  Task& next_task() {
    Task& slot = tasks_.at(handed_out_ % lag);
    if (handed_out_++ >= lag) agenda_.learn(slot);
    return slot = agenda_.next();
  }

  void poll() {
    if (const std::unique_lock lock(mutex_, std::try_to_lock); lock) ask_limits();
    if (stopped_) throw Abandoned();
  }

  void ask_limits() {
    if (!stopped_ && !limits_.should_continue(result_)) stopped_ = true;
  }

  void add(const Task& task) {
    const std::scoped_lock lock(mutex_);
    for (const Trial& trial : task.trials) {
      if (result_.first_failure || result_.instances == limits_.instances) break;
      // After a gap the order is lost, but a failure is still of use.
      if (!has_gap_ || trial.result.kind == CheckResult::Kind::fails) add(trial);
    }
    has_gap_ = has_gap_ || !task.is_complete;
    idle_ = task.trials.empty() ? idle_ + 1 : 0;
    if (idle_ >= patience) has_gap_ = true;
    if (has_gap_ || result_.first_failure || result_.instances == limits_.instances)
      stopped_ = true;
    ask_limits();
  }

  void add(const Trial& trial) {
    const Candidate& candidate = *trial.candidate;
    const Graph& graph = candidate.instance.graph;
    Size& size = result_.sizes[graph.nodes()];
    ++size.instances;
    ++result_.instances;
    if (!tried_.empty() && !tried_[candidate.graph]) {
      tried_[candidate.graph] = true;
      ++result_.graphs;
    }
    const auto offer = [&](std::optional<LongRun>& longest) {
      if (!longest || trial.result.rounds > longest->rounds)
        longest = {space_.presented(candidate), trial.result.rounds};
    };
    if (trial.result.kind == CheckResult::Kind::passes) {
      offer(size.longest);
      if (graph.edges() < graph.nodes()) offer(size.longest_on_tree);
    } else if (trial.result.kind == CheckResult::Kind::fails) {
      result_.first_failure = space_.presented(candidate);
    } else {
      add_undecided(trial);
    }
  }

  void add_undecided(const Trial& trial) {
    const Candidate& candidate = *trial.candidate;
    const Graph& graph = candidate.instance.graph;
    const std::tuple rank(!trial.result.loops, graph.nodes(), graph.edges());
    if (result_.undecided++ > 0 && rank >= undecided_rank_) return;
    undecided_rank_ = rank;
    result_.smallest_undecided = {space_.presented(candidate), trial.why_undecided};
  }

  const Space& space_;
  const Limits& limits_;
  Agenda agenda_;
  std::vector<Task> tasks_ = std::vector<Task>(lag);
  std::uint64_t handed_out_ = 0;
  std::atomic<bool> stopped_ = false;

  /// Guards all that follows, and the calls of `should_continue`.
  std::mutex mutex_;
  Result result_;
  std::vector<bool> tried_;
  std::tuple<bool, Node, std::size_t> undecided_rank_;
  std::uint64_t idle_ = 0;
  bool has_gap_ = false;
};

}  // namespace

const LongRun* Result::worst() const {
  const LongRun* found = nullptr;
  for (const auto& [nodes, size] : sizes) {
    if (size.longest && (found == nullptr || size.longest->rounds > found->rounds))
      found = &*size.longest;
  }
  return found;
}

Result search(const Space& space, const Limits& limits) {
  Result result;
  const int threads = usable_threads(space.algorithm(), threads_for(space.options()));
  run_on_threads(threads, [&] { result = Hunt(space, limits).run(); });
  if (!result.first_failure) return result;
  Instance failing = *result.first_failure;
  if (limits.found) limits.found(failing);
  try {
    shrink(space.engine(), space.algorithm(), space.options(), failing, limits.poll);
  } catch (const Abandoned&) {  // NOLINT(*-empty-catch): it fails as far as it was shrunk
  }
  Explanation why = space.engine().explain_failure(without_refusal(space.algorithm()), failing,
                                                   space.options().max_rounds);
  result.counterexample = {std::move(failing), std::move(why)};
  return result;
}

}  // namespace pebblewalk::hunt
