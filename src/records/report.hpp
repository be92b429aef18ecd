#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "pebblewalk/verify.hpp"

namespace pebblewalk {

/// The graphs with one number of nodes and edges.
struct Level {
  Node nodes = 0;
  std::uint64_t edges = 0;
  std::uint64_t graphs = 0;
  std::uint64_t instances = 0;

  bool operator==(const Level&) const = default;
};

/// The instances whose numbers are `index` modulo `count`. Every graph is thus shared out evenly.
struct Shard {
  std::uint64_t index = 0;
  std::uint64_t count = 1;

  /// How many of the numbers below `end` it has.
  [[nodiscard]] std::uint64_t share_below(std::uint64_t end) const {
    return (end + count - 1 - index) / count;
  }
  /// Piece `piece` of the `pieces` that together make this shard.
  [[nodiscard]] Shard part(std::uint64_t piece, std::uint64_t pieces) const {
    return {index + count * piece, count * pieces};
  }
  bool operator==(const Shard&) const = default;
};

/// What the search has seen of one level.
struct Counts {
  std::uint64_t instances = 0;
  /// Those with a delay that is undecided, and that is smaller than any at which they fail.
  std::uint64_t undecided = 0;
  Round worst_rounds = 0;
  /// Those that the algorithm does not accept. They count among `instances` here, but in no result.
  std::uint64_t excluded = 0;

  void add(const Counts& other);
  bool operator==(const Counts&) const = default;
};

/// An instance that a report singles out. The first four members rank it among others of its kind.
struct Finding {
  std::uint64_t level = 0;
  std::uint64_t index = 0;
  Round delay = 0;
  Round rounds = 0;
  /// Filled in when the search ends, but at once for a failure that was met by chance, whose index
  /// is just the last of its graph. A counterexample that was shrunk has its own delay.
  Instance instance{};
  std::string verdict{};
  std::string description{};
  /// It is undecided because an agent loops. Each such instance takes about a second, and no limit
  /// would decide it, so the search ends at the first.
  bool loops = false;

  bool operator==(const Finding&) const = default;
};

/// The best finding of each kind. Adding is commutative, so threads and shards cannot change it.
struct Findings {
  std::optional<Finding> worst{};
  std::optional<Finding> counterexample{};
  std::optional<Finding> undecided{};
  /// The routines on whose repeats some pass rests, though they are no proof.
  std::set<std::string> assumed{};
  /// The first instance that passes although an agent made an action that never happened.
  std::optional<Finding> slip{};

  /// Of two failures in one level it keeps the smaller delay, or else the first.
  void add(const Findings& other, bool by_delay);
  bool operator==(const Findings&) const = default;
};

inline constexpr std::array finding_kinds{&Findings::worst, &Findings::counterexample,
                                          &Findings::undecided, &Findings::slip};

/// A file that gave a search its graphs, and how it was read.
struct SourceFile {
  std::string name;
  std::string format;
  /// Only the largest component was kept.
  bool pruned = false;

  bool operator==(const SourceFile&) const = default;
};

/// The whole state of a search: its result when it has finished, and its checkpoint until then.
struct Report {
  std::string algorithm;
  std::vector<std::string> without;
  std::optional<std::uint64_t> sample;
  std::uint64_t seed = 0;
  std::optional<Round> max_delay;
  std::uint64_t fingerprint = 0;
  Shard shard;

  std::vector<Level> levels;
  /// One for each level.
  std::vector<Counts> counts;
  Findings findings;
  bool finished = false;
  /// For each level, how many of its graphs have an instance in the shard; empty means all. Files
  /// do not keep this.
  std::vector<std::uint64_t> graphs_in_shard{};
  /// Only for the reader: a search is known by its graphs, whatever their files are called.
  std::vector<SourceFile> files{};
  Problem problem{};
  /// The patterns that the agent's compiler gets wrong, as sentences, or "".
  std::string compiler_warning{};
  /// See `Runtime::libraries`. Only checkpoints and shards have it, and old ones do not.
  std::optional<std::uint64_t> libraries{};
  /// All instances so far were played in full. Only a checkpoint keeps this.
  bool no_reuse = false;

  /// A search ends in the first level that has a failing or an undecided instance. This is the
  /// number of levels that it covers.
  [[nodiscard]] std::size_t levels_covered() const;
  /// The number after the last instance of the first `count` levels.
  [[nodiscard]] std::uint64_t end_of_levels(std::size_t count) const;
  /// A search that knows of a failure looks for a smaller one only below this number.
  [[nodiscard]] std::uint64_t horizon() const;
  /// Whether the level lies below the horizon, and so is finished even after a failure.
  [[nodiscard]] bool is_small(std::size_t level) const {
    return end_of_levels(level + 1) <= horizon();
  }
  /// Whether all the shard's instances in the level have been examined.
  [[nodiscard]] bool is_complete(std::size_t level) const;
  /// The shard's instances that have been examined, which are always its first ones.
  [[nodiscard]] std::uint64_t done() const;
  /// How many will be done at the end, as far as is known now.
  [[nodiscard]] std::uint64_t due() const;
  void add(const Findings& found);
  /// Forgets what lies past the point at which one search on one thread would have ended.
  void trim();

  bool operator==(const Report&) const = default;
};

/// What a report allows one to say.
Verification conclusion_of(const Report& report);

/// Whether it is a finished shard in which there was no instance to run.
bool is_empty_shard(const Report& report);

/// Why two reports are not of the same search, in the same number of shards; "" if they are.
std::string what_differs(const Report& one, const Report& other);

/// The report that one search of `whole` would have given, from those of all its parts.
Report join(const std::vector<Report>& parts, Shard whole);

/// Joins the finished shards of one search; `names` are for messages. Throws InputError if one is
/// missing, repeated, unfinished or from another search.
Report merge_shards(const std::vector<Report>& shards, const std::vector<std::string>& names);

}  // namespace pebblewalk
