#include "search/job/job_text.hpp"

#include <fmt/format.h>

#include <cmath>

#include "support/numbers.hpp"
#include "support/option_names.hpp"

namespace pebblewalk {

std::string announcement(const SearchSpace& space, const Report& state, double seconds,
                         bool at_least) {
  std::string text =
      fmt::format("the search has {} and {}", counted(space.members().size(), "graph"),
                  counted(space.size(), "instance"));
  if (state.shard.count > 1) {
    text +=
        fmt::format(", {} of them in shard {}/{}", grouped(state.shard.share_below(space.size())),
                    state.shard.index, state.shard.count);
  }
  if (state.done() > 0) text += "; resuming after " + grouped(state.done());
  if (seconds >= 2) {
    text += fmt::format("; {} {} on this machine", at_least ? "at least" : "roughly",
                        duration_text(seconds));
  }
  return text;
}

std::string advice_on_length(const Report& state, double seconds) {
  // Well under the limit, so that a busier machine does not decline the shards too.
  const double shards =
      std::ceil(4 * seconds / seconds_a_day) * static_cast<double>(state.shard.count);
  return fmt::format(
      "that is more than a day, so it is not run, but for a second's look for a small "
      "counterexample. Use {} for K port labellings of each graph, or {} with N = {} for about six "
      "hours each, or {}, best with {}",
      option_name("sample", "K"), option_name("shard", "I/N"), rounded_text(shards),
      option_name("however-long"), option_name("checkpoint", "FILE"));
}

std::string progress_text(const Report& before, const Report& now, double seconds) {
  const auto done = static_cast<double>(now.done());
  const auto due = static_cast<double>(now.due());
  const double rate = (done - static_cast<double>(before.done())) / seconds;
  const std::string text =
      fmt::format("{:.1f}%, {} done{}", 100 * done / due, counted(now.done(), "instance"),
                  now.findings.counterexample ? ", a failure found" : "");
  return rate > 0 ? text + ", about " + duration_text((due - done) / rate) + " left" : text;
}

}  // namespace pebblewalk
