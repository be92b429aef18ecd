#pragma once

#include <array>
#include <cstdint>

#include "model/setup.hpp"

namespace pebblewalk {

/// Numbers the setups that a problem has on a graph of some size.
///
/// An automorphism that keeps the ports and fixes a start fixes every node. So two choices of
/// target and labels never make isomorphic instances, and symmetry only has to sort out the starts.
class Setups {
 public:
  /// A sampled labelling gets every setup, or this many random ones if there are more.
  static constexpr std::uint64_t max_sampled = 1024;

  Setups(const Problem& problem, Node nodes);

  /// How many choices of target and labels go with any starts.
  [[nodiscard]] std::uint64_t variants() const { return targets_ * label_choices_; }
  [[nodiscard]] Setup variant(Starts starts, std::uint64_t number) const;

  [[nodiscard]] std::uint64_t sample_size() const;
  /// One of the `sample_size()` that a labelling with this seed gets.
  [[nodiscard]] Setup sampled(std::uint64_t seed, std::uint64_t number) const;

 private:
  [[nodiscard]] bool are_few() const { return variants() <= max_sampled / start_choices_; }

  Problem problem_;
  Node nodes_;
  std::uint64_t start_choices_;
  std::uint64_t targets_;
  std::uint64_t label_choices_;
};

}  // namespace pebblewalk
