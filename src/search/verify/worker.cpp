#include "search/verify/worker.hpp"

#include <algorithm>
#include <chrono>

#include "search/verify/purity_test.hpp"
#include "support/numbers.hpp"

namespace pebblewalk {
namespace {

void note_result(Batch& batch, std::uint64_t index, const CheckResult& result) {
  for (const About* const routine : result.assumed) {
    if (routine != nullptr) batch.findings.assumed.emplace(routine->name);
  }
  const bool passes = result.kind == CheckResult::Kind::passes;
  if (passes && result.slip && !batch.findings.slip)
    batch.findings.slip = {batch.level, index, *result.slip};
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
    : space_(space),
      cursor_(space),
      poll_([this, poll] {
        note_failure_in_hand();
        poll(*batch_);
      }),
      checker_(space.checker(poll_)),
      stride_(stride),
      random_(space.options().seed) {}

void Worker::examine(Batch& batch) {
  const auto start = std::chrono::steady_clock::now();
  const bool no_reuse = space_.options().no_reuse;
  batch_ = &batch;
  cursor_.seek(batch.first);
  for (std::uint64_t& done = batch.counts.instances; done < batch.size; ++done) {
    detail::NodeMask reordered = done > 0 ? cursor_.advance(stride_) : detail::all_nodes;
    if (no_reuse) {
      reordered = detail::all_nodes;
      checker_->forget();
    }
    index_ = batch.first + done * stride_;
    const CheckResult result = checker_->check(cursor_.graph(), cursor_.setup(), reordered);
    if (reordered != detail::all_nodes && result.kind == CheckResult::Kind::passes &&
        until_audit_-- == 0)
      audit(result);
    note_result(batch, index_, result);
    const Findings& found = batch.findings;
    if ((batch.ends_at_failure && found.counterexample) ||
        (found.undecided && found.undecided->loops)) {
      batch.size = done + 1;
    }
  }
  batch.seconds = std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
}

void Worker::audit(const CheckResult& reused) {
  // A small search is sampled densely. In a large one the audits take a hundredth of the time.
  constexpr std::uint64_t widest_gap = 16'384;
  ++audits_;
  until_audit_ = random_.below(std::min(audits_ * audits_, widest_gap));
  if (!auditor_) auditor_ = space_.checker(poll_);
  auditor_->forget();
  const CheckResult full = auditor_->check(cursor_.graph(), cursor_.setup(), detail::all_nodes);
  const bool passes = full.kind == CheckResult::Kind::passes;
  if (passes && full.rounds == reused.rounds) return;
  refute_pass(space_, cursor_.instance(full.delay),
              "with the work of other labellings, an instance passed in " +
                  counted(reused.rounds, "round") + ", but in full it " +
                  (passes ? "took " + grouped(full.rounds) : "did not pass"));
}

// Its smallest delay may take long to find, and will then displace this one.
void Worker::note_failure_in_hand() {
  if (const CheckResult known = checker_->so_far(); known.kind == CheckResult::Kind::fails)
    batch_->findings.add({.counterexample = Finding{batch_->level, index_, known.delay}}, true);
}

}  // namespace pebblewalk
