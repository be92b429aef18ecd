#pragma once

#include <limits>

#include "pebblewalk/agent.hpp"

namespace pebblewalk {

/// Ports in the order in which they are probed.
struct Ports {
  static constexpr Port none = std::numeric_limits<Port>::min();

  Port first;
  Port step;
  /// The one after the last. Without it, a probing that finds nothing ends in a bad port.
  Port end = none;
  Port skipped = none;

  static constexpr Ports up_from(Port port) { return {port, 1}; }
  static constexpr Ports down_from(Port port) { return {port, -1}; }
  [[nodiscard]] constexpr Ports until(Port port) const { return {first, step, port, skipped}; }
  [[nodiscard]] constexpr Ports except(Port port) const { return {first, step, end, port}; }
};

// g++ 12 warns of its own frame, if that holds a lambda from an unnamed namespace.
#ifndef __clang__
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wsubobject-linkage"
#endif
/// Takes each port in turn and steps back, until `is_sought(agent)` holds behind one. It stays
/// there, and gives that port; or else no_port.
template <typename Mover, typename Test>
Helper<Port> probe(Mover agent, Ports ports, Test is_sought) {
  for (Port port = ports.first; port != ports.end; port += ports.step) {
    if (port == ports.skipped) continue;
    co_await agent.take(port);
    if (is_sought(agent)) co_return port;
    co_await agent.step_back();
  }
  co_return no_port;
}
#ifndef __clang__
#pragma GCC diagnostic pop
#endif

constexpr auto has(Pebble pebble) {
  return [pebble](const auto& agent) { return agent.pebble() == pebble; };
}

inline constexpr auto is_near = [](const Agent& agent) { return agent.near(); };

}  // namespace pebblewalk
