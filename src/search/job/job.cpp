#include "search/job/job.hpp"

#include <fmt/core.h>

#include <chrono>
#include <sstream>

#include "model/runtime.hpp"
#include "records/checkpoint.hpp"
#include "records/instance_json.hpp"
#include "records/report_json.hpp"
#include "search/enumerate/cursor.hpp"
#include "search/job/estimate.hpp"
#include "search/job/job_text.hpp"
#include "search/verify/purity_test.hpp"
#include "search/verify/search.hpp"
#include "support/interruptions.hpp"
#include "support/numbers.hpp"
#include "support/option_names.hpp"

namespace pebblewalk {
namespace {

constexpr double seconds_of_short_look = 1;

/// One rank's part of a job.
class Part {
 public:
  Part(const SearchSpace& space, const JobOptions& options, const Ranks& ranks,
       Checkpoint& checkpoint, const Feedback& feedback, const Interruptions& interruptions)
      : space_(space),
        options_(options),
        ranks_(ranks),
        checkpoint_(checkpoint),
        feedback_(feedback),
        interruptions_(interruptions) {}

  Report run(Report state, const PurityTest& purity) {
    const bool too_long = announce(state);
    const Report before = state;
    const auto start = std::chrono::steady_clock::now();
    if (should_continue(state)) {
      search(space_, state, [&](const Report& now) {
        const double seconds =
            std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
        if (feedback_.progress) feedback_.progress(progress_text(before, now, seconds));
        checkpoint_.save_if_due(now, feedback_.notes);
        const bool look_is_over =
            too_long && seconds > seconds_of_short_look && !now.findings.counterexample;
        return should_continue(now) && !look_is_over;
      });
    }
    if (has_reached_heard(state)) state.add({.counterexample = heard_});
    state.finished = state.done() == state.due();
    purity.conclude(state);
    checkpoint_.save(state, feedback_.notes);
    // How far a short look gets depends on the machine, so it counts only if it settles the matter.
    if (too_long && !state.finished && !state.findings.counterexample) state = before;
    if (!state.finished && !state.findings.counterexample) state.add({.counterexample = foreseen_});
    state = finalise_report(space_, std::move(state), interruptions_.poll());
    if (interruptions_.raised() && !state.finished) {
      feedback_.news(checkpoint_.is_kept()
                         ? "interrupted; the same command resumes from the checkpoint"
                         : fmt::format("interrupted; with {} a search can be resumed",
                                       option_name("checkpoint", "FILE")));
    }
    return state;
  }

 private:
  /// Returns whether the search is too long to run.
  bool announce(Report& state) {
    const Estimate expected =
        state.finished ? Estimate() : estimate(space_, state, interruptions_.poll());
    if (expected.failure && state.is_small(expected.failure->level)) {
      if (state.shard.count == 1) foreseen_ = expected.failure;
    } else {
      state.add({.counterexample = expected.failure});
    }
    const double seconds =
        expected.seconds_an_instance * static_cast<double>(state.due() - state.done());
    feedback_.news(announcement(space_, state, seconds, expected.at_least));
    const bool too_long =
        seconds > seconds_a_day && !options_.however_long && !state.findings.counterexample;
    if (too_long) feedback_.notes(advice_on_length(state, seconds));
    if (foreseen_) tell_of(*foreseen_);
    return too_long;
  }

  bool should_continue(const Report& now) {
    const std::optional<Finding>& own = now.findings.counterexample;
    if (own) tell_of(*own);
    // Every rank has met a chance failure for itself.
    const bool is_news = own && own->instance.graph.nodes() == 0;
    const std::uint64_t offer = is_news ? own->index : Ranks::nothing;
    const std::uint64_t least = ranks_.least_offer(offer);
    if (least < offer && (!heard_ || least < heard_->index)) hear_of(least);
    return !interruptions_.raised() && !has_reached_heard(now);
  }

  // Ranks pass on only a failure's number, and this one finds the rest again.
  void hear_of(std::uint64_t index) {
    InstanceCursor cursor(space_);
    cursor.seek(index);
    try {
      const auto checker = space_.checker(interruptions_.poll());
      heard_ = {space_.member_of(index).level, index,
                checker->check(cursor.graph(), cursor.setup(), detail::all_nodes).delay};
      tell_of(*heard_);
    } catch (const Abandoned&) {  // NOLINT(*-empty-catch): the rank that found it reports it
    }
  }

  /// Whether this rank has examined all that could come before another rank's failure.
  [[nodiscard]] bool has_reached_heard(const Report& now) const {
    if (!heard_) return false;
    const std::uint64_t end =
        now.is_small(heard_->level) ? now.end_of_levels(heard_->level + 1) : heard_->index + 1;
    return now.done() >= now.shard.share_below(end);
  }

  void tell_of(const Finding& failure) {
    if (std::exchange(has_told_, true)) return;
    const Instance instance = instance_of(space_, failure);
    if (options_.keep_failure) options_.keep_failure(instance);
    feedback_.found(fmt::format("found a failure on {} and {}; looking for a smaller one",
                                counted(instance.graph.nodes(), "node"),
                                counted(instance.graph.edges(), "edge")));
  }

  const SearchSpace& space_;
  const JobOptions& options_;
  const Ranks& ranks_;
  Checkpoint& checkpoint_;
  const Feedback& feedback_;
  const Interruptions& interruptions_;
  /// The first failure that another rank is known to have found.
  std::optional<Finding> heard_;
  /// A chance failure in a small level. It counts only if the search ends before it finds its own.
  std::optional<Finding> foreseen_;
  bool has_told_ = false;
};

std::vector<Report> gather_reports(const Ranks& ranks, const std::function<Report()>& step) {
  std::vector<Report> reports;
  for (const std::string& text :
       ranks.all_gather([&] { return report_json(step(), ReportKind::report); })) {
    reports.push_back(parse_report(text, "a rank's report", ReportKind::report));
  }
  return reports;
}

std::vector<std::uint64_t> graphs_in(const SearchSpace& space, Shard shard) {
  std::vector<std::uint64_t> graphs(space.levels().size());
  for (const SearchSpace::Member& member : space.members()) {
    if (shard.share_below(member.first + member.size) > shard.share_below(member.first)) {
      ++graphs[member.level];
    }
  }
  return graphs;
}

}  // namespace

Report run_job(const SearchSpace& space, const JobOptions& options, const Ranks& ranks,
               const Feedback& feedback) {
  const Interruptions interruptions(feedback);
  const Shard whole = options.shard.value_or(Shard());
  const Shard own = whole.part(ranks.rank(), ranks.size());
  const Definition& definition = space.algorithm().definition();
  std::optional<std::uint64_t> libraries;
  if (!definition.hooks && (own.count > 1 || !options.checkpoint.empty()))
    libraries = runtime_of(definition).libraries();
  const PurityTest purity(space);
  Report state = blank_report(space, own);
  state.libraries = libraries;
  const std::vector<Report> blanks = gather_reports(ranks, [&] { return state; });
  for (const Report& blank : blanks) {
    if (const std::string why = what_differs(blanks.front(), blank); !why.empty()) {
      throw InputError("the ranks are not running one search: " + why);
    }
  }
  Checkpoint checkpoint(
      options.checkpoint.empty() || ranks.size() == 1
          ? options.checkpoint
          : fmt::format("{}.{}-of-{}", options.checkpoint, ranks.rank(), ranks.size()));
  // No rank begins until all of them can.
  (void)ranks.all_gather([&] {
    state = checkpoint.resume(state, feedback.notes);
    return std::string();
  });
  Report report =
      join(gather_reports(ranks,
                          [&] {
                            return Part(space, options, ranks, checkpoint, feedback, interruptions)
                                .run(state, purity);
                          }),
           whole);
  report.graphs_in_shard = graphs_in(space, whole);
  return report;
}

std::vector<Instance> load_once(const Ranks& ranks,
                                const std::function<std::vector<Instance>()>& load) {
  if (ranks.size() == 1) return load();
  const auto load_as_text = [&] {
    std::ostringstream out;
    for (const Instance& graph : ranks.rank() == 0 ? load() : std::vector<Instance>()) {
      write_instance(out, graph);
      out << '\0';
    }
    return out.str();
  };
  std::istringstream all(ranks.all_gather(load_as_text).front());
  std::vector<Instance> graphs;
  for (std::string text; std::getline(all, text, '\0');) {
    graphs.push_back(parse_instance(text, "the first rank"));
  }
  return graphs;
}

}  // namespace pebblewalk
