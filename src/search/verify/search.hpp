#pragma once

#include <functional>

#include "records/report.hpp"
#include "search/enumerate/space.hpp"
#include "support/effort.hpp"

namespace pebblewalk {

/// Is shown the search's state many times a second, by one thread at a time, and says whether to go
/// on. Any state that it is shown can be resumed.
using Monitor = std::function<bool(const Report&)>;

/// The report of a search that has not begun.
Report blank_report(const SearchSpace& space, Shard shard);

/// Carries a search on from `state` until it finishes or the monitor stops it. The findings of
/// `state` keep only what ranks them: see `finalise_report`.
void search(const SearchSpace& space, Report& state, const Monitor& monitor = {});

/// The state with its findings made into instances and described. A counterexample from a sample or
/// from a large level is shrunk. If `poll` abandons that, the report counts as unfinished.
Report finalise_report(const SearchSpace& space, Report state, const Poll& poll = {});

/// The instance that a finding stands for.
Instance instance_of(const SearchSpace& space, const Finding& finding);

/// How many threads a search with these options has.
int threads_for(const VerifyOptions& options);

}  // namespace pebblewalk
