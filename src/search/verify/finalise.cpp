
#include "model/runtime.hpp"
#include "search/enumerate/cursor.hpp"
#include "search/shrink.hpp"
#include "search/verify/search.hpp"

namespace pebblewalk {
namespace {

void present_undecided(const SearchSpace& space, Finding& finding, const Poll& poll) {
  const auto checker = space.checker(poll);
  checker->check(finding.instance);
  Explanation explanation = checker->why_undecided();
  finding.verdict = std::move(explanation.verdict);
  finding.description = std::move(explanation.description);
}

void present_slip(const SearchSpace& space, Finding& slip) {
  const RunOptions options{space.options().max_rounds};
  const Run run = space.engine().run(space.on_members(), slip.instance, options, {}).run;
  slip.verdict = name_of(run.outcome.verdict);
  slip.description =
      run.hint + " If it was meant to happen, another agent was checked than you meant.";
}

// A search ends at a loop, which should not hide a plain failure beside it. So the rest of its
// level gets short runs at small delays, for about a second. That is counted, not timed, and
// ignores shards.
std::optional<Finding> failure_beside(const SearchSpace& space, const Report& state,
                                      const Finding& loop, const Poll& poll) {
  const WorkLimits& limits = limits_of(space.algorithm());
  VerifyOptions options = space.options();
  options.max_rounds = std::min(options.max_rounds, limits.rounds_beside_loop);
  options.max_delay = std::min(options.max_delay.value_or(for_ever), limits.delays_without_cycle);
  const auto checker = space.engine().checker(space.algorithm(), options, poll, {});
  InstanceCursor cursor(space);
  const std::uint64_t end = state.end_of_levels(loop.level + 1);
  for (std::uint64_t index = loop.index;
       index < end && checker->effort() < limits.effort_beside_loop; ++index) {
    cursor.seek(index);
    const CheckResult result = checker->check(cursor.graph(), cursor.setup(), detail::all_nodes);
    if (result.kind != CheckResult::Kind::fails) continue;
    return Finding{loop.level, index, result.delay, 0, cursor.instance(result.delay)};
  }
  return std::nullopt;
}

}  // namespace

Instance instance_of(const SearchSpace& space, const Finding& finding) {
  if (finding.instance.graph.nodes() > 0) return finding.instance;
  InstanceCursor cursor(space);
  cursor.seek(finding.index);
  return cursor.instance(finding.delay);
}

Report finalise_report(const SearchSpace& space, Report state, const Poll& poll) {
  state.trim();
  Findings& findings = state.findings;
  for (const auto kind : finding_kinds) {
    if (std::optional<Finding>& finding = findings.*kind)
      finding->instance = instance_of(space, *finding);
  }
  if (findings.slip) present_slip(space, *findings.slip);
  std::optional<Finding>& failure = findings.counterexample;
  const VerifyOptions& options = space.options();
  try {
    if (findings.undecided) {
      findings.undecided->verdict = "interrupted";
      findings.undecided->description = "The search was interrupted before it could say why.";
      present_undecided(space, *findings.undecided, poll);
      if (findings.undecided->loops && !failure) {
        failure = failure_beside(space, state, *findings.undecided, poll);
      }
    }
    if (failure && (options.sample ||
                    !(state.is_small(failure->level) || state.is_complete(failure->level)))) {
      shrink(space.engine(), space.algorithm(), options, failure->instance, poll);
    }
  } catch (const Abandoned&) {
    state.finished = false;
  }
  if (failure) {
    Explanation explanation =
        space.engine().explain_failure(space.on_members(), failure->instance, options.max_rounds);
    failure->verdict = std::move(explanation.verdict);
    failure->description = std::move(explanation.description);
  }
  return state;
}

}  // namespace pebblewalk
