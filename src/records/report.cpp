#include "records/report.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <tuple>

#include "model/describe.hpp"
#include "model/engine.hpp"
#include "pebblewalk/error.hpp"
#include "support/invariant.hpp"

namespace pebblewalk {
namespace {

template <typename Rank>
void keep_first(std::optional<Finding>& kept, const std::optional<Finding>& offered, Rank rank) {
  if (offered && (!kept || rank(*offered) < rank(*kept))) kept = offered;
}

void require_all_shards(const std::map<std::uint64_t, std::string>& present, std::uint64_t count) {
  constexpr std::size_t max_named = 10;
  std::vector<std::uint64_t> missing;
  for (std::uint64_t index = 0; index < count && missing.size() < max_named; ++index) {
    if (!present.contains(index)) missing.push_back(index);
  }
  if (missing.empty()) return;
  const std::uint64_t absent = count - present.size();
  throw InputError(fmt::format("{} of the {} shards {} missing: {}{}", absent, count,
                               absent == 1 ? "is" : "are", fmt::join(missing, ", "),
                               absent > missing.size() ? " and more" : ""));
}

bool is_smallest(const Report& report, const Finding& failure) {
  for (std::size_t level = 0; level <= failure.level; ++level) {
    if (!report.is_complete(level)) return false;
  }
  return !report.sample && report.shard.count == 1 &&
         (failure.delay == 0 || report.counts[failure.level].undecided == 0);
}

}  // namespace

void Counts::add(const Counts& other) {
  instances += other.instances;
  undecided += other.undecided;
  excluded += other.excluded;
  worst_rounds = std::max(worst_rounds, other.worst_rounds);
}

void Findings::add(const Findings& other, bool by_delay) {
  keep_first(worst, other.worst,
             [](const Finding& found) { return std::pair(-found.rounds, found.index); });
  keep_first(counterexample, other.counterexample, [&](const Finding& found) {
    const Round rank = delay_rank(found.delay);
    return std::tuple(found.level, by_delay ? rank : 0, found.index, rank);
  });
  keep_first(undecided, other.undecided, [](const Finding& found) {
    return std::tuple(found.level, !found.loops, found.index);
  });
  keep_first(slip, other.slip, [](const Finding& found) { return found.index; });
  assumed.insert(other.assumed.begin(), other.assumed.end());
}

std::size_t Report::levels_covered() const {
  std::size_t covered = levels.size();
  if (findings.counterexample) covered = findings.counterexample->level + 1;
  if (findings.undecided) covered = std::min<std::size_t>(covered, findings.undecided->level + 1);
  return covered;
}

std::uint64_t Report::done() const {
  std::uint64_t instances = 0;
  for (const Counts& level : counts) instances += level.instances;
  return instances;
}

std::uint64_t Report::end_of_levels(std::size_t count) const {
  std::uint64_t end = 0;
  for (const Level& level : std::span(levels).first(count)) end += level.instances;
  return end;
}

std::uint64_t Report::horizon() const {
  // An instance counts as its nodes times its edges. This much just holds all those with n <= 5.
  std::uint64_t allowance = std::uint64_t{1} << 27U;
  std::uint64_t end = 0;
  for (const Level& level : levels) {
    const std::uint64_t cost = std::max<std::uint64_t>(level.nodes * level.edges, 1);
    if (level.instances > allowance / cost) return end + allowance / cost;
    allowance -= level.instances * cost;
    end += level.instances;
  }
  return end;
}

bool Report::is_complete(std::size_t level) const {
  return counts[level].instances ==
         shard.share_below(end_of_levels(level + 1)) - shard.share_below(end_of_levels(level));
}

std::uint64_t Report::due() const {
  std::uint64_t end = end_of_levels(levels_covered());
  if (const auto& failure = findings.counterexample; failure && !is_small(failure->level)) {
    end = std::min({end, failure->index + 1, horizon()});
  }
  if (const auto& undecided = findings.undecided; undecided && undecided->loops) {
    end = std::min(end, undecided->index + 1);
  }
  return std::max(done(), shard.share_below(end));
}

void Report::add(const Findings& found) {
  // Where shards stop at their first failures, only the first of all is sure to be among them.
  const auto& failure = found.counterexample;
  findings.add(found, failure && (is_small(failure->level) || is_complete(failure->level)));
}

void Report::trim() {
  const std::size_t covered = levels_covered();
  std::fill(counts.begin() + static_cast<std::ptrdiff_t>(covered), counts.end(), Counts{});
  std::uint64_t end = end_of_levels(covered);
  const auto end_at = [&](const Finding& last, std::uint64_t undecided) {
    end = std::min(end, last.index + 1);
    Counts& level = counts[last.level];
    const std::uint64_t up_to_last = std::min(
        level.instances, shard.share_below(end) - shard.share_below(end_of_levels(last.level)));
    // Which ones were excluded is not known, so as many as can be are left uncounted.
    level = {up_to_last, undecided, 0, std::min(level.excluded, up_to_last)};
  };
  const auto& failure = findings.counterexample;
  if (failure && failure->level < covered && !is_small(failure->level) &&
      !is_complete(failure->level)) {
    end_at(*failure, 0);
  }
  if (findings.undecided && findings.undecided->index >= end) findings.undecided.reset();
  if (findings.undecided && findings.undecided->loops) end_at(*findings.undecided, 1);
  if (failure || findings.undecided) findings.assumed.clear();
  if (failure || findings.undecided || !finished) findings.worst = findings.slip = std::nullopt;
}

Verification conclusion_of(const Report& report) {
  Verification result;
  for (std::size_t level = 0; level < report.levels_covered(); ++level) {
    const Counts& counts = report.counts[level];
    if (report.is_complete(level)) {
      result.graphs += report.graphs_in_shard.empty() ? report.levels[level].graphs
                                                      : report.graphs_in_shard[level];
    }
    result.instances += counts.instances - counts.excluded;
    result.worst_rounds = std::max(result.worst_rounds, counts.worst_rounds);
  }
  const Findings& findings = report.findings;
  const bool reached_end = report.finished && report.levels_covered() == report.levels.size() &&
                           report.is_complete(report.levels.size() - 1);
  result.exhaustive = reached_end && !report.sample && report.shard.count == 1;
  const bool all_pass = result.instances > 0 && report.finished && !report.max_delay &&
                        !findings.undecided && !findings.counterexample;
  result.all_delays = all_pass && !report.problem.simultaneous;
  if (findings.counterexample) {
    result.conclusion = Conclusion::counterexample;
    result.counterexample = findings.counterexample->instance;
    result.smallest = is_smallest(report, *findings.counterexample);
  } else if (reached_end && all_pass) {
    invariant("all that is called verified was checked",
              [&] { return report.done() == report.due(); });
    result.conclusion = Conclusion::verified;
    if (findings.slip) result.warnings.push_back(findings.slip->description);
    if (!report.compiler_warning.empty()) result.warnings.push_back(report.compiler_warning);
  }
  result.assumed = assumption_about(findings.assumed);
  if (findings.worst) result.worst = findings.worst->instance;
  return result;
}

bool is_empty_shard(const Report& report) {
  return report.shard.count > 1 && report.finished && !report.max_delay &&
         !report.findings.counterexample && conclusion_of(report).instances == 0;
}

std::string what_differs(const Report& one, const Report& other) {
  if (one.algorithm != other.algorithm) return "the algorithms differ";
  if (one.problem != other.problem) return "the problems differ";
  if (one.without != other.without) return "the repairs differ";
  if (one.sample != other.sample || one.seed != other.seed) return "the samples or seeds differ";
  if (one.levels != other.levels) return "the graphs differ";
  if (one.fingerprint != other.fingerprint) return "the graphs, the limits or the programs differ";
  if (one.libraries && other.libraries && one.libraries != other.libraries)
    return "the installed packages or libraries that the algorithm uses differ";
  if (one.shard.count != other.shard.count) return "the numbers of shards differ";
  return {};
}

Report join(const std::vector<Report>& parts, Shard whole) {
  Report joined = parts.front();
  joined.shard = whole;
  if (whole.count == 1) joined.libraries.reset();
  for (const Report& part : std::span(parts).subspan(1)) {
    joined.finished = joined.finished && part.finished;
    for (std::size_t level = 0; level < joined.levels.size(); ++level) {
      joined.counts[level].add(part.counts[level]);
    }
  }
  for (const Report& part : parts) joined.add(part.findings);
  joined.trim();
  return joined;
}

Report merge_shards(const std::vector<Report>& shards, const std::vector<std::string>& names) {
  std::map<std::uint64_t, std::string> present;
  for (std::size_t at = 0; at < shards.size(); ++at) {
    const Report& report = shards[at];
    if (const std::string why = what_differs(shards.front(), report); !why.empty()) {
      throw InputError(
          fmt::format("{} and {} are not shards of one search: {}", names.front(), names[at], why));
    }
    if (!report.finished) throw InputError(names[at] + ": this shard's search did not finish");
    if (const auto [earlier, is_new] = present.emplace(report.shard.index, names[at]); !is_new) {
      throw InputError(fmt::format("shard {}/{} is repeated: it is both {} and {}",
                                   report.shard.index, report.shard.count, earlier->second,
                                   names[at]));
    }
  }
  require_all_shards(present, shards.front().shard.count);
  return join(shards, {});
}

}  // namespace pebblewalk
