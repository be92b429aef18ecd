#pragma once

#include <map>
#include <optional>
#include <vector>

#include "model/engine.hpp"
#include "support/random.hpp"

namespace pebblewalk::hunt {

/// An instance, without names or positions.
struct Candidate {
  Instance instance;
  /// Which of the given graphs it is on, if any are given.
  std::size_t graph = 0;
};

/// The instances that one hunt may try.
class Space {
 public:
  /// Throws InputError if there are none, or they are too large.
  Space(const Engine& engine, const Algorithm& algorithm, VerifyOptions options);

  [[nodiscard]] const Engine& engine() const { return engine_; }
  [[nodiscard]] const Algorithm& algorithm() const { return algorithm_; }
  /// Without the graphs.
  [[nodiscard]] const VerifyOptions& options() const { return options_; }
  [[nodiscard]] const Problem& problem() const { return problem_; }
  /// The numbers of nodes, in increasing order.
  [[nodiscard]] std::vector<Node> sizes() const;
  /// How many of the given graphs it has, and how many the algorithm does not apply to.
  [[nodiscard]] std::size_t graphs() const { return graphs_.size(); }
  [[nodiscard]] std::size_t refused() const { return refused_; }

  /// Both give none for one that is not in the space. Given graphs of one size take turns.
  [[nodiscard]] std::optional<Candidate> draw(Node nodes, std::uint64_t turn, Random& random) const;
  [[nodiscard]] std::optional<Candidate> mutate(const Candidate& parent, Random& random) const;

  /// The instance as the user knows it, and as `run` replays it.
  [[nodiscard]] Instance presented(const Candidate& candidate) const;

 private:
  void admit(std::vector<Instance> graphs);
  [[nodiscard]] bool allows(const Instance& instance) const;

  const Engine& engine_;
  const Algorithm& algorithm_;
  VerifyOptions options_;
  Problem problem_;
  std::uint64_t max_edges_;
  std::vector<Instance> graphs_;
  std::size_t refused_ = 0;
  /// For each size, the given graphs that have it.
  std::map<Node, std::vector<std::size_t>> by_size_;
};

}  // namespace pebblewalk::hunt
