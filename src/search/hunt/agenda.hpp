#pragma once

#include <array>
#include <memory>
#include <unordered_map>
#include <vector>

#include "model/engine.hpp"
#include "search/hunt/space.hpp"

namespace pebblewalk::hunt {

/// What a task is for: to draw new instances of one size, or to beat a record by mutation.
struct Aim {
  Node nodes = 0;
  /// For a record: its measure, and the instance that holds it.
  Measure record{};
  std::shared_ptr<const Candidate> holder{};
};

/// One instance that was checked.
struct Trial {
  /// With the delay of the result.
  std::shared_ptr<const Candidate> candidate;
  CheckResult result;
  std::vector<Measure> measures{};
  Explanation why_undecided{};
};

/// A millisecond or so of one thread's work.
struct Task {
  /// It ends once it has spent this effort, or made this many trials.
  static constexpr std::int64_t quantum = 10'000;
  static constexpr std::size_t max_trials = 16;

  Aim aim;
  std::size_t entry = 0;
  /// How many tasks had this aim before it.
  std::uint64_t turn = 0;
  std::uint64_t seed = 0;
  std::vector<Trial> trials{};
  std::int64_t effort = 0;
  bool is_complete = false;
};

/// The rounds of a run, as a record for its number of nodes, and as one for the trees of that size.
void add_lengths(const Graph& graph, Round rounds, std::vector<Measure>& measures);

/// Keeps the records, and decides what to try next. Drawing, lengthening runs and pushing behaviour
/// each get a third of the tasks. Within each, the aims take turns, and one whose task cost several
/// quanta sits out as many turns.
class Agenda {
 public:
  explicit Agenda(const Space& space);

  Task next();
  void learn(const Task& done);

 private:
  struct Entry {
    Aim aim;
    std::uint64_t turns = 0;
    std::int64_t debt = 0;
  };
  struct Queue {
    std::vector<std::size_t> entries;
    std::size_t next = 0;
  };

  void enlist(Queue& queue, Aim aim);

  std::uint64_t seed_;
  std::uint64_t tasks_ = 0;
  std::vector<Entry> entries_;
  std::unordered_map<std::uint64_t, std::size_t> entry_of_key_;
  /// Sizes, lengths and behaviours.
  std::array<Queue, 3> queues_;
};

}  // namespace pebblewalk::hunt
