#include <memory>

#include "support/numbers.hpp"
#include "support/option_names.hpp"
#include "verify/delays/instance_checker.hpp"
#include "verify/enumerate/cursor.hpp"
#include "verify/search/replay.hpp"
#include "verify/search/search.hpp"
#include "verify/search/shrink.hpp"

namespace pebblewalk {
namespace {

void present_undecided(const SearchSpace& space, Finding& finding, const Poll& poll) {
  const Instance& instance = finding.instance;
  const auto checker = std::make_unique<InstanceChecker>(space.algorithm(), space.options(), poll);
  const CheckResult result = checker->check(instance.graph, instance.starts);
  const CheckResult::Kind kind = result.kind;
  if (kind == CheckResult::Kind::too_many_delays) {
    finding.verdict = "too-many-delays";
    finding.description =
        "The early agent runs alone for so long that there are too many different delays to try; " +
        option_name("max-delay", "D") + " tries those up to D.";
  } else if (kind == CheckResult::Kind::too_long) {
    finding.verdict = name_of(Verdict::round_limit);
    finding.description = "A run neither ended nor repeated a state within " +
                          counted(space.options().max_rounds, "round") + "; " +
                          option_name("max-rounds") + " raises that limit.";
  } else {
    finding.verdict = "no-cycle";
    finding.description =
        std::string("While the other sleeps, the ") + (instance.delay > 0 ? "first" : "second") +
        " agent was not seen to stop or to repeat a state, so no finite set of delays is known to "
        "stand for all. Delays up to " +
        grouped(InstanceChecker::delays_without_cycle) + " pass; " + option_name("max-delay", "D") +
        " tries those up to D on every instance.";
    for (const About* const routine : result.unseen) {
      if (routine == nullptr) continue;
      finding.description += " " + std::string(routine->name) +
                             " seemed to repeat and then did otherwise, so it has state behind a "
                             "pointer, in a mutable member, or in one that its == skips.";
    }
  }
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
  for (auto* const kind : {&findings.worst, &findings.counterexample, &findings.undecided}) {
    if (std::optional<Finding>& finding = *kind) finding->instance = instance_of(space, *finding);
  }
  std::optional<Finding>& failure = findings.counterexample;
  const VerifyOptions& options = space.options();
  try {
    if (findings.undecided) {
      findings.undecided->verdict = "interrupted";
      findings.undecided->description = "The search was interrupted before it could say why.";
      present_undecided(space, *findings.undecided, poll);
    }
    if (failure && (options.sample ||
                    !(state.is_small(failure->level) || state.is_complete(failure->level)))) {
      shrink(space.algorithm(), options, failure->instance, poll);
    }
  } catch (const Abandoned&) {
    state.finished = false;
  }
  if (failure) {
    Explanation explanation =
        explain_failure(space.algorithm(), failure->instance, options.max_rounds);
    failure->verdict = std::move(explanation.verdict);
    failure->description = std::move(explanation.description);
  }
  return state;
}

}  // namespace pebblewalk
