#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "pebblewalk/algorithm.hpp"
#include "render/playback.hpp"

namespace pebblewalk::render {

struct AgentShown {
  Node start = 0;
  Node node = 0;
  /// Where it was a round earlier.
  Node before = 0;
  State state = State::awake;
  /// Such as "1st", and "first agent (seeker, label 2)".
  std::string tag{};
  std::string legend{};
};

/// What a figure shows on top of the graph; by default, nothing.
struct Scene {
  /// Empty, or one a node.
  std::vector<Pebble> pebbles{};
  /// Empty, or one a node: 1 if the first agent has been there, plus 2 if the second has.
  std::vector<std::uint8_t> visitors{};
  /// None, or all.
  std::vector<AgentShown> agents{};
  /// Where the agents collided, or one took a bad port.
  std::vector<Node> crashes{};
  /// What stayed unvisited when all had stopped.
  std::vector<Node> missed{};
  std::string missed_text = "never visited";
  /// Whether the last moves were a crossing that the problem forbids.
  bool crossed = false;
  std::optional<Node> target{};
  /// Where the agents met, or one found the target.
  std::optional<Node> goal{};
  std::string caption{};

  [[nodiscard]] Pebble pebble(Node node) const {
    return pebbles.empty() ? Pebble::none : pebbles[node];
  }
  [[nodiscard]] std::uint8_t visitors_of(Node node) const {
    return visitors.empty() ? 0 : visitors[node];
  }
  /// Whether the node has a wide mark around it, which labels must keep clear of.
  [[nodiscard]] bool is_marked(Node node) const;
  /// The agent's tag, with the state unless it is awake.
  [[nodiscard]] std::string tag(int agent) const;
};

/// The pebbles, the starts and the target.
Scene placement_scene(const Instance& instance, std::vector<Pebble> pebbles,
                      const std::array<std::string, 2>& roles);

Scene scene_at(const Playback& playback, Round frame);

}  // namespace pebblewalk::render
