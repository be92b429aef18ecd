#include "search/hunt/agenda.hpp"

#include <algorithm>

namespace pebblewalk::hunt {
namespace {

// A key of behaviour is a hash, and all but never this small.
bool is_length(const Measure& measure) { return measure.key >> 34U == 0; }

}  // namespace

void add_lengths(const Graph& graph, Round rounds, std::vector<Measure>& measures) {
  const std::uint64_t key = 2 * std::uint64_t{graph.nodes()};
  measures.push_back({key, rounds});
  if (graph.edges() < graph.nodes()) measures.push_back({key + 1, rounds});
}

Agenda::Agenda(const Space& space) : seed_(space.options().seed) {
  for (const Node nodes : space.sizes()) enlist(queues_[0], {nodes});
}

void Agenda::enlist(Queue& queue, Aim aim) {
  queue.entries.push_back(entries_.size());
  entries_.push_back({std::move(aim)});
}

Task Agenda::next() {
  const std::uint64_t number = tasks_++;
  Queue& due = queues_.at(number % queues_.size());
  Queue& queue = due.entries.empty() ? queues_[0] : due;
  for (;;) {
    const std::size_t index = queue.entries[queue.next++ % queue.entries.size()];
    Entry& entry = entries_[index];
    if (entry.debt <= 0) return {entry.aim, index, entry.turns++, mix(seed_, number)};
    entry.debt -= Task::quantum;
  }
}

void Agenda::learn(const Task& done) {
  entries_[done.entry].debt += std::max<std::int64_t>(done.effort - Task::quantum, 0);
  for (const Trial& trial : done.trials) {
    for (const Measure& measure : trial.measures) {
      const auto [known, is_new] = entry_of_key_.try_emplace(measure.key, entries_.size());
      if (is_new) enlist(queues_.at(is_length(measure) ? 1 : 2), {});
      Aim& aim = entries_[known->second].aim;
      // An equal takes over too, so that the holder drifts where no one change is a gain.
      if (measure.value >= aim.record.value) aim = {0, measure, trial.candidate};
    }
  }
}

}  // namespace pebblewalk::hunt
