#include "search/enumerate/labellings.hpp"

#include <algorithm>
#include <bit>
#include <cmath>
#include <numeric>
#include <utility>

#include "model/breadth_first.hpp"
#include "model/graph_access.hpp"
#include "pebblewalk/error.hpp"
#include "support/big_count.hpp"
#include "support/invariant.hpp"
#include "support/option_names.hpp"

namespace pebblewalk {
namespace {

constexpr std::uint64_t max_orders = 1U << 22U;

BigCount factorial(Port number) {
  BigCount product = 1;
  for (Port factor = 2; factor <= number; ++factor) product *= factor;
  return product;
}

std::vector<Node> members_of(std::uint64_t set) {
  std::vector<Node> members;
  for (; set != 0; set &= set - 1) members.push_back(std::countr_zero(set));
  return members;
}

/// The automorphisms that fix more and more nodes.
class StabiliserChain {
 public:
  StabiliserChain(const AdjacencyRows& rows, std::vector<Node> fixed)
      : rows_(rows), fixed_(std::move(fixed)), orbits_(orbits_fixing(rows_, fixed_)) {}

  /// Fixes one more node, and returns the orbit that it had.
  std::uint64_t fix(Node node) {
    std::uint64_t orbit = 0;
    for (Node other = 0; other < orbits_.size(); ++other) {
      if (orbits_[other] == orbits_[node]) orbit |= std::uint64_t{1} << other;
    }
    if (!std::has_single_bit(orbit)) {
      fixed_.push_back(node);
      orbits_ = orbits_fixing(rows_, fixed_);
    }
    return orbit;
  }

 private:
  const AdjacencyRows& rows_;
  std::vector<Node> fixed_;
  std::vector<Node> orbits_;
};

// Appends to `orders` every allowed way to go on from `prefix`, whose nodes are `placed`.
// NOLINTNEXTLINE(misc-no-recursion): as deep as one degree, which is below 64
void list_orders(const std::vector<Node>& neighbours, const std::vector<std::uint64_t>& comes_after,
                 std::vector<Node>& prefix, std::uint64_t placed, std::vector<Node>& orders) {
  if (prefix.size() == neighbours.size()) orders.insert(orders.end(), prefix.begin(), prefix.end());
  for (std::size_t index = 0; index < neighbours.size(); ++index) {
    const std::uint64_t bit = std::uint64_t{1} << neighbours[index];
    if ((placed & bit) != 0 || (comes_after[index] & ~placed) != 0) continue;
    prefix.push_back(neighbours[index]);
    list_orders(neighbours, comes_after, prefix, placed | bit, orders);
    prefix.pop_back();
  }
}

}  // namespace

InstanceCount count_instances(const Graph& graph, int agents, std::uint64_t variants) {
  if (graph.nodes() > max_exhaustive_nodes) return {};
  BigCount count = BigCount(variants) * graph.nodes() * (agents == 1 ? 1 : graph.nodes() - 1);
  for (Node node = 0; node < graph.nodes(); ++node) count *= factorial(graph.degree(node));
  const AdjacencyRows rows = rows_of(graph);
  StabiliserChain chain(rows, {});
  for (Node node = 0; node < graph.nodes(); ++node) count /= std::popcount(chain.fix(node));

  constexpr std::size_t exact_bits = 62;
  const std::size_t bits = msb(count) + 1;
  const std::size_t dropped = bits > exact_bits ? bits - exact_bits : 0;
  const auto leading = static_cast<std::uint64_t>(count >> dropped);
  return {dropped == 0 ? std::optional(leading) : std::nullopt,
          std::log10(static_cast<double>(leading)) + static_cast<double>(dropped) * std::log10(2)};
}

Labellings::Labellings(Graph graph, int agents) : graph_(std::move(graph)), rows_(rows_of(graph_)) {
  const std::vector<Node> orbits = orbits_fixing(rows_, {});
  for (Node first = 0; first < graph_.nodes(); ++first) {
    if (orbits[first] != first) continue;
    if (agents == 1) {
      add_block({first});
      continue;
    }
    const std::vector<Node> second_orbits = orbits_fixing(rows_, std::span(&first, 1));
    for (Node second = 0; second < graph_.nodes(); ++second) {
      if (second != first && second_orbits[second] == second) add_block({first, second});
    }
  }
  block_ = blocks_.size();
}

void Labellings::add_block(std::vector<Node> fixed) {
  Block block{.starts = {fixed.front(), fixed.back()}, .digits = {}, .first = size_};
  StabiliserChain chain(rows_, std::move(fixed));
  const BreadthFirst search(graph_, {block.starts[0]});
  for (const Node node : search.order()) {
    const std::vector<Node> neighbours = members_of(rows_[node]);
    Digit digit{node, std::vector<std::uint64_t>(neighbours.size())};
    BigCount radix = factorial(graph_.degree(node));
    for (std::size_t index = 0; index < neighbours.size(); ++index) {
      // Of the neighbours that an automorphism could still exchange, this one gets the lowest port.
      const std::uint64_t orbit = chain.fix(neighbours[index]);
      radix /= std::popcount(orbit);
      for (std::size_t later = index + 1; later < neighbours.size(); ++later) {
        digit.comes_after[later] |= (orbit >> neighbours[later] & 1U) << neighbours[index];
      }
    }
    digit.radix = static_cast<std::uint64_t>(radix);
    block.size *= digit.radix;
    block.digits.push_back(std::move(digit));
  }
  // The first digit turns fastest. It should seldom carry, and the starts' ports matter to every
  // run.
  std::ranges::stable_sort(block.digits, {}, [&](const Digit& digit) {
    return std::pair(std::ranges::count(block.starts, digit.node), ~digit.radix);
  });
  size_ += block.size;
  blocks_.push_back(std::move(block));
}

void Labellings::enter_block(std::size_t block) {
  const std::vector<Digit>& digits = blocks_[block].digits;
  if (std::ranges::max(digits, {}, &Digit::radix).radix > max_orders) {
    throw InputError("a node has too many orders of its ports to try them all; use " +
                     option_name("sample"));
  }
  block_ = block;
  orders_.assign(digits.size(), {});
  values_.assign(digits.size(), 0);
  for (std::size_t index = 0; index < digits.size(); ++index) {
    std::vector<Node> prefix;
    list_orders(members_of(rows_[digits[index].node]), digits[index].comes_after, prefix, 0,
                orders_[index]);
    invariant("a node has as many orders of ports as were counted", [&] {
      return orders_[index].size() == digits[index].radix * graph_.degree(digits[index].node);
    });
  }
}

void Labellings::set_digit(std::size_t digit, std::uint64_t value) {
  const Node node = blocks_[block_].digits[digit].node;
  const auto degree = static_cast<std::size_t>(graph_.degree(node));
  values_[digit] = value;
  detail::GraphAccess::order_ports(graph_, node,
                                   std::span(orders_[digit]).subspan(value * degree, degree));
}

void Labellings::seek(std::uint64_t index) {
  invariant("the number names a labelling", [&] { return index < size_; });
  const std::size_t block =
      std::ranges::upper_bound(blocks_, index, {}, &Block::first) - blocks_.begin() - 1;
  if (block != block_) enter_block(block);
  index_ = index;
  std::uint64_t rest = index - blocks_[block].first;
  for (std::size_t digit = 0; digit < values_.size(); ++digit) {
    const std::uint64_t radix = blocks_[block].digits[digit].radix;
    set_digit(digit, rest % radix);
    rest /= radix;
  }
}

detail::NodeMask Labellings::advance(std::uint64_t stride) {
  index_ += stride;
  const Block& block = blocks_[block_];
  if (index_ >= block.first + block.size) {
    seek(index_);
    return detail::all_nodes;
  }
  detail::NodeMask reordered = 0;
  for (std::size_t digit = 0; stride > 0; ++digit) {
    const std::uint64_t radix = block.digits[digit].radix;
    const std::uint64_t sum = values_[digit] + stride;
    stride = sum < radix ? 0 : sum / radix;
    set_digit(digit, sum - stride * radix);
    reordered |= detail::mask_of(block.digits[digit].node);
  }
  return reordered;
}

}  // namespace pebblewalk
