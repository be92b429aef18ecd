#include "search/verify/worker.hpp"

#include <chrono>

namespace pebblewalk {
namespace {

void note_result(Batch& batch, std::uint64_t index, const CheckResult& result) {
  for (const About* const routine : result.assumed) {
    if (routine != nullptr) batch.findings.assumed.emplace(routine->name);
  }
  const bool passes = result.kind == CheckResult::Kind::passes;
  if (passes && batch.findings.worst && result.rounds <= batch.counts.worst_rounds) return;
  if (result.kind == CheckResult::Kind::excluded) {
    ++batch.counts.excluded;
    return;
  }
  Finding finding{batch.level, index, result.delay, result.rounds};
  finding.loops = result.loops;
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

}  // namespace

Worker::Worker(const SearchSpace& space, std::uint64_t stride, const BatchPoll& poll)
    : cursor_(space),
      checker_(space.checker([this, poll] {
        note_failure_in_hand();
        poll(*batch_);
      })),
      stride_(stride) {}

void Worker::examine(Batch& batch) {
  const auto start = std::chrono::steady_clock::now();
  batch_ = &batch;
  cursor_.seek(batch.first);
  for (std::uint64_t& done = batch.counts.instances; done < batch.size; ++done) {
    const detail::NodeMask reordered = done > 0 ? cursor_.advance(stride_) : detail::all_nodes;
    index_ = batch.first + done * stride_;
    note_result(batch, index_, checker_->check(cursor_.graph(), cursor_.setup(), reordered));
    const Findings& found = batch.findings;
    if ((batch.ends_at_failure && found.counterexample) ||
        (found.undecided && found.undecided->loops)) {
      batch.size = done + 1;
    }
  }
  batch.seconds = std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
}

// Its smallest delay may take long to find, and will then displace this one.
void Worker::note_failure_in_hand() {
  if (const CheckResult known = checker_->so_far(); known.kind == CheckResult::Kind::fails)
    batch_->findings.add({.counterexample = Finding{batch_->level, index_, known.delay}}, true);
}

}  // namespace pebblewalk
