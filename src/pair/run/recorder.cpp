#include "pair/run/recorder.hpp"

#include <algorithm>
#include <cstdlib>
#include <string>

#include "pair/run/hints.hpp"
#include "pebblewalk/error.hpp"
#include "support/numbers.hpp"
#include "support/option_names.hpp"

namespace pebblewalk {
namespace {

// The index of `entry` in `list`; a new one is appended.
template <typename T>
std::uint32_t index_in(std::vector<T>& list, const T& entry) {
  const std::size_t index = std::ranges::find(list, entry) - list.begin();
  if (index == list.size()) list.push_back(entry);
  return static_cast<std::uint32_t>(index);
}

void begin_span(std::vector<RoutineSpan>& spans, Round from, std::uint32_t index) {
  if (!spans.empty() && spans.back().from == from) spans.pop_back();
  if (spans.empty() || spans.back().routine != index) spans.push_back({from, index});
}

[[noreturn]] void refuse_long_trace(const std::string& advice) {
  throw InputError("a trace holds at most " + grouped(Recorder::max_trace_rounds) +
                   " rounds of each agent, counted from its own wake-up, and this run has more; " +
                   advice);
}

}  // namespace

Recorder::Recorder(Run& run, Round delay, const RunOptions& options)
    : run_(run), options_(options), delay_(delay) {}

void Recorder::began(int agent, const About& about) {
  current_[agent] = index_in(entered_[agent], &about);
  if (current_[agent] == run_.routines[agent].size()) run_.routines[agent].push_back({about, 0});
  if (run_.trace) note_routine(*run_.trace, agent, about);
}

void Recorder::note_routine(Trace& trace, int agent, const About& about) {
  const std::uint32_t routine = index_in(noted_, &about);
  if (routine == trace.routines.size()) {
    trace.routines.push_back(
        {std::string(about.name), std::string(about.phase), std::string(about.purpose)});
  }
  begin_span(trace.spans[agent], std::ssize(trace.moves[agent]), routine);
}

void Recorder::note_helper(Trace& trace, int agent, const char* helper) {
  const auto [known, is_new] = helper_index_.try_emplace(helper);
  if (is_new) known->second = index_in(trace.helpers, helper_text(helper));
  begin_span(trace.helper_spans[agent], std::ssize(trace.moves[agent]), known->second);
}

void Recorder::decided(int agent, const char* helper, std::string note) {
  if (!run_.trace) return;
  Trace& trace = *run_.trace;
  if (std::exchange(helper_[agent], helper) != helper) note_helper(trace, agent, helper);
  if (note.empty() || note_bytes_[agent] > max_note_bytes) return;
  note_bytes_[agent] += std::ssize(note) + std::int64_t{sizeof(AgentNote)};
  if (note_bytes_[agent] > max_note_bytes) note = "further notes are left out";
  trace.notes[agent].push_back({std::ssize(trace.moves[agent]), std::move(note)});
}

void Recorder::acted(int agent, Round clock, Round rounds, const Port* ports) {
  if (clock >= std::abs(delay_)) run_.routines[agent][current_[agent]].rounds += rounds;
  if (++calls_ % calls_between_reports == 0 || run_.trace) [[unlikely]] {
    report_and_record(agent, clock, rounds, ports);
  }
}

// Kept apart, since most runs call `acted` in every round and need none of this.
[[gnu::noinline]] void Recorder::report_and_record(int agent, Round clock, Round rounds,
                                                   const Port* ports) {
  if (options_.progress && calls_ % calls_between_reports == 0) options_.progress(clock);
  if (!run_.trace) return;

  std::vector<Port>& moves = run_.trace->moves[agent];
  if (rounds > max_trace_rounds - static_cast<Round>(moves.size())) {
    refuse_long_trace("shorten the delay or lower " + option_name("max-rounds"));
  }
  if (ports == nullptr) {
    moves.insert(moves.end(), rounds, stays);
  } else {
    moves.insert(moves.end(), ports, ports + rounds);
  }
}

bool Recorder::may_skip(Round rounds) {
  if (!run_.trace) return true;
  if (rounds > max_trace_rounds) {
    const Round equivalent = delay_ > 0 ? delay_ - rounds : delay_ + rounds;
    refuse_long_trace(option_name("delay", std::to_string(equivalent)) +
                      " gives the same run from the later wake-up on");
  }
  return false;
}

void Recorder::finish(const Configuration& configuration) {
  if (!run_.trace) return;
  Trace& trace = *run_.trace;
  for (const int agent : {0, 1}) {
    trace.running[agent] = configuration.runner(agent).activity() != detail::Activity::stopped;
    trace.roles[agent] = run_.placement.roles[agent];
  }
  if (run_.outcome.verdict == Verdict::bad_port) {
    // Taking port -1 is a fault, but in a trace -1 means staying.
    const Port port = run_.outcome.port;
    trace.moves[run_.outcome.agent].push_back(port == stays ? stays - 1 : port);
  }
}

}  // namespace pebblewalk
