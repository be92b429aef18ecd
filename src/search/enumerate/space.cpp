#include "search/enumerate/space.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <set>
#include <utility>

#include "model/hooks.hpp"
#include "model/problem.hpp"
#include "model/validate.hpp"
#include "search/enumerate/census.hpp"
#include "search/enumerate/labellings.hpp"
#include "support/option_names.hpp"

namespace pebblewalk {
namespace {

constexpr std::uint64_t max_instances = std::uint64_t{1} << 62U;

[[noreturn]] void advise_sample(const std::string& cause) {
  throw SearchTooLarge(fmt::format("{}; {} tries K port labellings of each graph", cause,
                                   option_name("sample", "K")));
}

[[noreturn]] void refuse_space(double digits) {
  advise_sample(fmt::format(
      "there are more than 10^{} instances, which would take far longer than a day even in shards",
      static_cast<int>(digits)));
}

std::uint64_t exhaustive_size(const Graph& graph, const Problem& problem) {
  if (graph.nodes() > max_exhaustive_nodes) {
    advise_sample(fmt::format(
        "an exhaustive search takes graphs of at most {} nodes, and on this one of {} it would "
        "most likely take far longer than a day",
        max_exhaustive_nodes, graph.nodes()));
  }
  const InstanceCount count =
      count_instances(graph, problem.agents, Setups(problem, graph.nodes()).variants());
  if (!count.exact) refuse_space(count.digits);
  return *count.exact;
}

Graph complete_graph(Node nodes) { return graph_of(AdjacencyRows(nodes, ~std::uint64_t{0})); }

std::vector<Instance> census_for(const Algorithm& algorithm, const VerifyOptions& options) {
  if (options.min_nodes < 2 || options.min_nodes > options.max_nodes) {
    throw InputError("the numbers of nodes must be at least 2, the lower one first");
  }
  // Listing the graphs can take seconds, and this one alone may settle the matter.
  if (!options.sample && !options.max_edges && !algorithm.definition().refusal &&
      options.max_nodes > 2) {
    exhaustive_size(complete_graph(std::min(options.max_nodes, max_exhaustive_nodes)),
                    algorithm.definition().problem);
  }
  const auto& hooks = algorithm.definition().hooks;
  std::vector<Instance> graphs;
  for (Graph& graph : connected_graphs({options.min_nodes, options.max_nodes,
                                        options.max_edges.value_or(max_instances),
                                        hooks && hooks->bipartite_only})) {
    graphs.push_back({std::move(graph)});
  }
  return graphs;
}

}  // namespace

SearchSpace::SearchSpace(const Engine& engine, const Algorithm& algorithm, VerifyOptions options)
    : engine_(engine),
      algorithm_(algorithm),
      on_members_(without_refusal(algorithm)),
      options_(std::move(options)),
      problem_(tightened(algorithm.definition().problem, options_.no_crossing)) {
  options_.without = spelled_out(algorithm, options_.without);
  if (options_.sample == 0U) throw InputError("a sample needs at least one labelling");
  if (options_.max_rounds < 0 || options_.max_delay.value_or(0) < 0 ||
      options_.max_delay > longest_delay) {
    throw InputError("the limits on rounds and delays must be from 0 to 10^18");
  }
  if (!problem_.has_delays()) options_.max_delay.reset();
  const bool given = !options_.graphs.empty();
  admit(given ? std::exchange(options_.graphs, {}) : census_for(algorithm, options_), given);
  number();
}

void SearchSpace::admit(std::vector<Instance> graphs, bool may_repeat) {
  std::string first_refusal;
  std::set<AdjacencyRows> seen;
  for (Instance& given : graphs) {
    Instance base{.graph = std::move(given.graph),
                  .names = std::move(given.names),
                  .positions = std::move(given.positions)};
    require_valid(base);
    if (base.graph.edges() > options_.max_edges.value_or(max_instances)) continue;
    std::string why = refusal_of(algorithm_, base);
    if (!why.empty()) {
      if (refused_++ == 0) first_refusal = std::move(why);
    } else if (may_repeat && base.graph.nodes() <= max_exhaustive_nodes &&
               !seen.insert(canonical_form(rows_of(base.graph))).second) {
      ++repeated_;
    } else {
      members_.push_back({std::move(base)});
    }
  }
  if (members_.empty()) {
    throw InputError(refused_ > 0 ? first_refusal : "no connected graph is within these limits");
  }
}

void SearchSpace::number() {
  const auto size_of = [](const Member& member) {
    return std::pair(member.base.graph.nodes(), std::uint64_t{member.base.graph.edges()});
  };
  std::ranges::stable_sort(members_, {}, size_of);
  std::uint64_t total = 0;
  for (Member& member : members_) {
    const auto [nodes, edges] = size_of(member);
    const std::uint64_t setups = Setups(problem_, nodes).sample_size();
    if (options_.sample > max_instances / setups) {
      throw InputError("the sample is too large to count");
    }
    member.size =
        options_.sample ? *options_.sample * setups : exhaustive_size(member.base.graph, problem_);
    member.first = total;
    total += member.size;
    if (total > max_instances) refuse_space(std::log10(static_cast<double>(total)));

    if (levels_.empty() || levels_.back().nodes != nodes || levels_.back().edges != edges) {
      levels_.push_back({nodes, edges});
    }
    member.level = levels_.size() - 1;
    ++levels_.back().graphs;
    levels_.back().instances += member.size;
  }
}

Instance SearchSpace::instance_on(const Member& member, Graph labelled, const Setup& setup,
                                  Round delay) const {
  Instance instance{.graph = std::move(labelled),
                    .delay = delay,
                    .algorithm = algorithm_.definition().name,
                    .without = options_.without,
                    .names = member.base.names,
                    .positions = member.base.positions,
                    .problem = problem_};
  setup.apply_to(instance);
  return instance;
}

const SearchSpace::Member& SearchSpace::member_of(std::uint64_t index) const {
  return *(std::ranges::upper_bound(members_, index, {}, &Member::first) - 1);
}

}  // namespace pebblewalk
