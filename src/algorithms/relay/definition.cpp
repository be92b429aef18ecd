#include "algorithms/relay/agent.hpp"
#include "algorithms/tandem/oracle.hpp"
#include "model/hooks.hpp"

namespace pebblewalk {
namespace {

Round relay_bound(Round /*nodes*/, Round edges) { return 8 * edges + 9; }

}  // namespace

const Algorithm& relay() {
  static const Algorithm algorithm(with_hooks({
      .name = "relay",
      .colours = {Pebble::red, Pebble::blue},
      .oracle = tandem_parts::place_pebbles,
      .agent = relay_parts::program(),
      .round_bound = relay_bound,
  }));
  return algorithm;
}

}  // namespace pebblewalk
