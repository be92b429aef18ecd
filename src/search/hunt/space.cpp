#include "search/hunt/space.hpp"

#include <fmt/core.h>

#include "model/problem.hpp"
#include "model/validate.hpp"
#include "pebblewalk/error.hpp"
#include "search/hunt/mutation.hpp"
#include "search/hunt/setups.hpp"
#include "search/hunt/shapes.hpp"
#include "support/numbers.hpp"
#include "support/option_names.hpp"

namespace pebblewalk::hunt {
namespace {

// Hundreds of instances are held at once.
constexpr Node max_nodes_drawn = 1000;
constexpr std::uint64_t max_edges_drawn = 20'000;
constexpr std::uint64_t max_edges_given = 100'000;

}  // namespace

Space::Space(const Engine& engine, const Algorithm& algorithm, VerifyOptions options)
    : engine_(engine),
      algorithm_(algorithm),
      options_(std::move(options)),
      problem_(tightened(algorithm.definition().problem, options_.no_crossing)),
      max_edges_(std::min(options_.max_edges.value_or(max_edges_drawn), max_edges_drawn)) {
  options_.without = spelled_out(algorithm, options_.without);
  if (!problem_.has_delays()) options_.max_delay.reset();
  if (!options_.graphs.empty()) {
    admit(std::exchange(options_.graphs, {}));
    return;
  }
  if (options_.max_nodes > max_nodes_drawn) {
    throw InputError(fmt::format("hunt makes graphs of at most {}; give it a larger one by name",
                                 counted(max_nodes_drawn, "node")));
  }
  for (Node nodes = std::max<Node>(options_.min_nodes, 2);
       nodes <= options_.max_nodes && nodes - 1 <= max_edges_; ++nodes) {
    by_size_.try_emplace(nodes);
  }
  if (by_size_.empty()) throw InputError("no connected graph is within these limits");
}

void Space::admit(std::vector<Instance> graphs) {
  std::string first_refusal;
  for (Instance& given : graphs) {
    Instance base{.graph = std::move(given.graph),
                  .names = std::move(given.names),
                  .positions = std::move(given.positions)};
    require_valid(base);
    if (base.graph.edges() > max_edges_given) {
      throw InputError(
          fmt::format("hunt takes graphs of at most {}, and one has {}; verify with {} takes any",
                      counted(max_edges_given, "edge"), grouped(base.graph.edges()),
                      option_name("sample", "K")));
    }
    if (std::string why = refusal_of(algorithm_, base); !why.empty()) {
      if (refused_++ == 0) first_refusal = std::move(why);
      continue;
    }
    by_size_[base.graph.nodes()].push_back(graphs_.size());
    graphs_.push_back(std::move(base));
  }
  if (graphs_.empty()) throw InputError(first_refusal);
}

std::vector<Node> Space::sizes() const {
  std::vector<Node> all;
  all.reserve(by_size_.size());
  for (const auto& [nodes, graphs] : by_size_) all.push_back(nodes);
  return all;
}

bool Space::allows(const Instance& instance) const {
  // A given graph has been admitted, and keeps its shape.
  return !graphs_.empty() ||
         (by_size_.contains(instance.graph.nodes()) && instance.graph.edges() <= max_edges_ &&
          refusal_of(algorithm_, instance).empty());
}

std::optional<Candidate> Space::draw(Node nodes, std::uint64_t turn, Random& random) const {
  const std::vector<std::size_t>& given = by_size_.at(nodes);
  Candidate drawn{{.problem = problem_}, given.empty() ? 0 : given[turn % given.size()]};
  drawn.instance.graph =
      given.empty() ? draw_shape(nodes, max_edges_, random) : graphs_[drawn.graph].graph;
  if (!allows(drawn.instance)) return std::nullopt;
  draw_setup(drawn.instance, random);
  draw_ports(drawn.instance, random);
  return drawn;
}

std::optional<Candidate> Space::mutate(const Candidate& parent, Random& random) const {
  std::optional<Instance> child = mutated(parent.instance, graphs_.empty(), random);
  if (!child || !allows(*child)) return std::nullopt;
  return Candidate{std::move(*child), parent.graph};
}

Instance Space::presented(const Candidate& candidate) const {
  Instance instance = candidate.instance;
  instance.algorithm = algorithm_.definition().name;
  instance.without = options_.without;
  if (!graphs_.empty()) {
    instance.names = graphs_[candidate.graph].names;
    instance.positions = graphs_[candidate.graph].positions;
  }
  return instance;
}

}  // namespace pebblewalk::hunt
