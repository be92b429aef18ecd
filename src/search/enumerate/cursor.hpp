#pragma once

#include <cstdint>
#include <optional>

#include "search/enumerate/labellings.hpp"
#include "search/enumerate/space.hpp"
#include "support/random.hpp"

namespace pebblewalk {

/// The member's graph with random ports and a random setup.
Instance random_instance_of(const SearchSpace& space, const SearchSpace::Member& member,
                            Random& random);

/// The same for a random member, with a small random delay.
Instance random_run_of(const SearchSpace& space, Random& random);

/// Turns the numbers of a space into port-labelled graphs and setups. Within a graph, each
/// choice of target and labels has all the labellings in a row.
class InstanceCursor {
 public:
  explicit InstanceCursor(const SearchSpace& space) : space_(space) {}

  void seek(std::uint64_t index);
  /// Like seeking `stride` further, within the same graph, but faster. Returns as
  /// `Labellings::advance` does.
  detail::NodeMask advance(std::uint64_t stride);

  [[nodiscard]] const Graph& graph() const { return labellings_ ? labellings_->graph() : sampled_; }
  [[nodiscard]] const Setup& setup() const { return setup_; }
  /// The current instance, whole.
  [[nodiscard]] Instance instance(Round delay) const;

 private:
  void draw_sample();

  const SearchSpace& space_;
  const SearchSpace::Member* member_ = nullptr;
  std::uint64_t index_ = 0;
  Setup setup_;
  std::optional<Labellings> labellings_;
  /// The number at which the next setup begins.
  std::uint64_t setup_end_ = 0;

  Graph sampled_;
  std::optional<std::uint64_t> sampled_from_;
};

}  // namespace pebblewalk
