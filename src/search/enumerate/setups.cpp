#include "search/enumerate/setups.hpp"

#include <algorithm>

#include "support/random.hpp"

namespace pebblewalk {
namespace {

// The ways to give each agent another one of so many things.
std::uint64_t distinct_choices(std::uint64_t things, int agents) {
  return agents == 1 ? things : things * (things - 1);
}

std::array<Node, 2> distinct_choice(std::uint64_t things, int agents, std::uint64_t number) {
  if (agents == 1) return {static_cast<Node>(number), static_cast<Node>(number)};
  const auto first = static_cast<Node>(number / (things - 1));
  const auto second = static_cast<Node>(number % (things - 1));
  return {first, second < first ? second : second + 1};
}

}  // namespace

Setups::Setups(const Problem& problem, Node nodes)
    : problem_(problem),
      nodes_(nodes),
      start_choices_(distinct_choices(nodes, problem.agents)),
      targets_(problem.goal == Goal::find ? nodes - problem.agents : 1),
      label_choices_(problem.labels > 0 ? distinct_choices(problem.labels, problem.agents) : 1) {}

Setup Setups::variant(Starts starts, std::uint64_t number) const {
  Setup setup{starts};
  if (problem_.goal == Goal::find) {
    const auto [lower, higher] = std::ranges::minmax(starts);
    setup.target = static_cast<Node>(number % targets_);
    if (setup.target >= lower) ++setup.target;
    if (setup.target >= higher && higher != lower) ++setup.target;
  }
  if (problem_.labels > 0) {
    const auto chosen = distinct_choice(problem_.labels, problem_.agents, number / targets_);
    for (int agent = 0; agent < problem_.agents; ++agent) {
      setup.labels.at(agent) = static_cast<int>(chosen.at(agent)) + 1;
    }
  }
  return setup;
}

std::uint64_t Setups::sample_size() const {
  return are_few() ? start_choices_ * variants() : max_sampled;
}

Setup Setups::sampled(std::uint64_t seed, std::uint64_t number) const {
  const std::uint64_t drawn = are_few() ? number : mix(seed, number);
  const std::uint64_t rest = are_few() ? number / start_choices_ : mix(drawn, 1) % variants();
  return variant(distinct_choice(nodes_, problem_.agents, drawn % start_choices_), rest);
}

}  // namespace pebblewalk
