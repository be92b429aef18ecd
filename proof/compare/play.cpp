// Runs tandem as the library ships it. It reads and writes the lines that driver.ml does, and adds
// the verdict and the oracle's case.
#include <iostream>
#include <utility>
#include <vector>

#include "pebblewalk/simulate.hpp"

namespace pebblewalk {
namespace {

template <typename List, typename Write>
void write_list(const List& list, const Write& write) {
  const char* separator = "";
  std::cout << '[';
  for (const auto& item : list) {
    std::cout << std::exchange(separator, ",");
    write(item);
  }
  std::cout << ']';
}

bool read_run(Instance& instance) {
  std::size_t count = 0;
  std::cin >> instance.delay >> instance.starts[0] >> instance.starts[1] >> count;
  std::vector<std::vector<Node>> ports(count);
  for (std::vector<Node>& neighbours : ports) {
    std::cin >> count;
    neighbours.resize(count);
    for (Node& neighbour : neighbours) std::cin >> neighbour;
  }
  if (std::cin) instance.graph = Graph::from_ports(ports);
  return static_cast<bool>(std::cin);
}

void play(const Instance& instance) {
  const Run run = simulate(tandem(), instance, {.record = true});
  std::cout << R"({"verdict":")" << name_of(run.outcome.verdict) << R"(","case":")"
            << run.placement.case_name << R"(","edges":)" << instance.graph.edges()
            << R"(,"rounds":)" << run.outcome.rounds << R"(,"pebbles":)";
  write_list(run.placement.pebbles, [](Pebble pebble) {
    if (pebble == Pebble::none) {
      std::cout << "null";
    } else {
      std::cout << '"' << name_of(pebble) << '"';
    }
  });
  std::cout << R"(,"moves":)";
  write_list(run.trace.value_or(Trace()).moves, [](const std::vector<Port>& moves) {
    write_list(moves, [](Port port) { std::cout << port; });
  });
  std::cout << "}\n";
}

}  // namespace
}  // namespace pebblewalk

int main() {
  try {
    for (pebblewalk::Instance instance; pebblewalk::read_run(instance);) pebblewalk::play(instance);
  } catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 2;
  }
}
