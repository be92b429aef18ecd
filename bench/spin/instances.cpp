// Lists the instances that `verify` searches, with the pebbles of tandem's oracle, for Spin.
#include <array>
#include <charconv>
#include <cstdint>
#include <exception>
#include <iostream>
#include <span>
#include <string>
#include <string_view>

#include "pair/engine.hpp"
#include "pebblewalk/algorithm.hpp"
#include "pebblewalk/error.hpp"
#include "search/enumerate/cursor.hpp"
#include "search/enumerate/space.hpp"

namespace pebblewalk {
namespace {

constexpr Node max_nodes = 6;

/// The layout that instance.pml reads.
struct Record {
  using PerNode = std::array<std::uint8_t, max_nodes>;

  std::uint8_t nodes = 0;
  std::uint8_t edges = 0;
  std::array<std::uint8_t, 2> starts{};
  PerNode degree{};
  PerNode pebble{};
  /// One bit for each neighbour.
  PerNode neighbours{};
  /// For each port: 8 * the node behind it + the entry port there.
  std::array<std::array<std::uint8_t, max_nodes - 1>, max_nodes> arcs{};
};
static_assert(sizeof(Record) == 52);

std::uint8_t byte(auto value) { return static_cast<std::uint8_t>(value); }

Record record_of(const Graph& graph, Starts starts, const Placement& placement) {
  Record record{byte(graph.nodes()), byte(graph.edges()), {byte(starts[0]), byte(starts[1])}};
  for (Node node = 0; node < graph.nodes(); ++node) {
    record.degree[node] = byte(graph.degree(node));
    record.pebble[node] = byte(placement.pebbles[node]);
    for (Port port = 0; port < graph.degree(node); ++port) {
      const Node behind = graph.neighbour(node, port);
      record.neighbours[node] |= byte(1U << behind);
      record.arcs[node][port] = byte(8 * behind + graph.port_to(behind, node));
    }
  }
  return record;
}

void list(const SearchSpace& space) {
  InstanceCursor cursor(space);
  Placement placement;
  for (const SearchSpace::Member& member : space.members()) {
    cursor.seek(member.first);
    for (std::uint64_t done = 0; done < member.size; ++done) {
      if (done > 0) cursor.advance(1);
      space.algorithm().place({cursor.graph(), cursor.setup().starts, {}}, placement);
      const Record record = record_of(cursor.graph(), cursor.setup().starts, placement);
      std::cout.write(reinterpret_cast<const char*>(&record), sizeof record);
    }
  }
  if (!std::cout.flush()) throw InputError("cannot write the list");
}

Node number(std::string_view text) {
  Node value = 0;
  const auto [end, error] = std::from_chars(text.begin(), text.end(), value);
  if (error != std::errc() || end != text.end()) {
    throw InputError("not a number: " + std::string(text));
  }
  return value;
}

VerifyOptions options_from(std::span<char*> arguments) {
  if (arguments.size() != 4) {
    throw InputError("usage: spin_instances MIN_NODES MAX_NODES MAX_EDGES > FILE");
  }
  VerifyOptions options;
  options.min_nodes = number(arguments[1]);
  options.max_nodes = number(arguments[2]);
  options.max_edges = number(arguments[3]);
  if (options.min_nodes < 2 || options.max_nodes > max_nodes) {
    throw InputError("the model takes 2 to " + std::to_string(max_nodes) + " nodes");
  }
  return options;
}

}  // namespace
}  // namespace pebblewalk

int main(int count, char** arguments) {
  using namespace pebblewalk;
  try {
    list(SearchSpace(pair_engine(), tandem(), options_from({arguments, arguments + count})));
    return 0;
  } catch (const std::exception& error) {
    std::cerr << "spin_instances: " << error.what() << '\n';
    return 2;
  }
}
