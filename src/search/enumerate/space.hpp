#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "model/engine.hpp"
#include "pebblewalk/error.hpp"
#include "pebblewalk/verify.hpp"
#include "records/report.hpp"
#include "search/enumerate/setups.hpp"

namespace pebblewalk {

/// The instances are too many to number, let alone to search.
class SearchTooLarge : public InputError {
 public:
  using InputError::InputError;
};

/// The instances that a search covers, numbered level by level from the smallest graphs up.
class SearchSpace {
 public:
  struct Member {
    /// The graph, with its names and positions.
    Instance base;
    std::size_t level = 0;
    /// The numbers of its instances are first..first+size-1.
    std::uint64_t first = 0;
    std::uint64_t size = 0;
  };

  /// Throws InputError if no graph is left to search, and SearchTooLarge.
  SearchSpace(const Engine& engine, const Algorithm& algorithm, VerifyOptions options);

  [[nodiscard]] const Engine& engine() const { return engine_; }
  [[nodiscard]] std::unique_ptr<Checker> checker(Poll poll) const {
    return engine_.checker(algorithm_, options_, std::move(poll), {});
  }
  [[nodiscard]] const Algorithm& algorithm() const { return algorithm_; }
  /// The same for the members' graphs alone, so that its `refusal` is not asked again.
  [[nodiscard]] const Algorithm& on_members() const { return on_members_; }
  /// The algorithm's, with crossing forbidden if the options say so.
  [[nodiscard]] const Problem& problem() const { return problem_; }
  /// Without its graphs, which are now the members, and with `without` spelled out in order.
  [[nodiscard]] const VerifyOptions& options() const { return options_; }
  [[nodiscard]] const std::vector<Member>& members() const { return members_; }
  [[nodiscard]] const std::vector<Level>& levels() const { return levels_; }
  [[nodiscard]] std::uint64_t size() const { return members_.back().first + members_.back().size; }
  [[nodiscard]] const Member& member_of(std::uint64_t index) const;
  /// A whole instance, for `run` to replay, from some labelling of a member's graph.
  [[nodiscard]] Instance instance_on(const Member& member, Graph labelled, const Setup& setup,
                                     Round delay) const;
  /// How many given graphs the algorithm refused, and how many were isomorphic to an earlier one.
  [[nodiscard]] std::uint64_t refused() const { return refused_; }
  [[nodiscard]] std::uint64_t repeated() const { return repeated_; }

 private:
  void admit(std::vector<Instance> graphs, bool may_repeat);
  void number();

  const Engine& engine_;
  const Algorithm& algorithm_;
  Algorithm on_members_;
  VerifyOptions options_;
  Problem problem_;
  std::vector<Member> members_;
  std::vector<Level> levels_;
  std::uint64_t refused_ = 0;
  std::uint64_t repeated_ = 0;
};

}  // namespace pebblewalk
