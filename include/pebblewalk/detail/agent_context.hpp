#pragma once

#include <array>
#include <bit>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <exception>
#include <optional>
#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

#include "pebblewalk/basics.hpp"
#include "pebblewalk/detail/arc.hpp"

// Nothing in a `detail` namespace is public: it is here only so that moves can be inlined.
namespace pebblewalk::detail {

class Frame;
class SharedCall;

[[noreturn, gnu::cold, gnu::noinline]] inline void refuse_agent(const char* why) {
  throw std::logic_error(why);
}

/// Where a node's arcs are in the graph's array.
struct ArcRange {
  std::uint32_t first;
  std::uint32_t end;
};

/// What an agent is doing in the current round. The faults come last, after `stopped`.
enum class Activity : std::uint8_t {
  /// It has to observe and decide before the round can be played.
  deciding,
  walking,
  staying,
  awaiting_near,
  awaiting_apart,
  asleep,
  stopped,
  taking_bad_port,
  failing,
};

/// The simulator's side of an agent's handle. Agent code cannot reach one.
struct AgentContext {
  static constexpr std::uint32_t max_moves = 512;
  static constexpr int max_unawaited = 1'000'000;

  const std::uint32_t* first_arc = nullptr;
  const Arc* arcs = nullptr;
  const Pebble* pebbles = nullptr;
  /// Each is 0 or false where the problem does not grant it.
  Node graph_size = 0;
  int label = 0;
  bool told_near = false;
  Repairs repairs;

  /// The node and entry port. A walk's speed is bound by its stores, so little is kept of a place.
  Arc here{};
  ArcRange range{};
  /// The same behind the entry port, so that stepping back waits for no load from the graph.
  Arc behind{};
  ArcRange range_behind{};
  bool near = false;
  /// The answers that `near()` gave in this routine, under a leading 1; 0 once they overflow.
  std::uint64_t sensed = 1;
  /// How often it has asked about `near`, or begun to wait on it.
  std::uint64_t near_uses = 0;
  /// The nodes where an `Agent` has named a port or read one. Elsewhere the order of ports did not
  /// matter to it. A `Walker` keeps no track, which would slow every move.
  NodeMask ports_used = 0;
  /// How many routines of the run took a `Walker`, and whether the last one did.
  std::uint64_t walkers = 0;
  bool is_walker = false;
  /// A walk that may be shared is told the node that it came from only once it needs that.
  std::optional<Node> unread_origin;
  SharedCall* shared = nullptr;

  /// What the agent does once its moves are made.
  Activity intent = Activity::deciding;
  /// The most rounds to stay or wait, or the bad port.
  Round amount = 0;
  /// The last exception that left a helper or the routine, and the helper that it left first.
  std::exception_ptr error;
  const char* error_helper = nullptr;
  /// Actions and helpers that were made, less those that were awaited. With another type than a
  /// port's, the two counts of a move cancel out when it is compiled.
  std::int64_t unawaited = 0;

  /// The routine or helper that goes on next, and whether it does so before the round is played.
  Frame* top = nullptr;
  bool top_changed = false;
  /// How many helpers are running inside their callers, on the machine's stack.
  int nesting = 0;
  /// Ends a recursion that would otherwise take all memory.
  std::uint32_t max_depth = 0;

  /// Whether someone is recording, and what the agent has noted since they last looked.
  bool takes_notes = false;
  std::string note;

  /// Only one routine runs at a time, so all of them share this memory.
  std::vector<std::max_align_t> frame;
  bool frame_taken = false;
  /// The routine's value, and room for its handle, which `run` may take by reference.
  const std::byte* routine = nullptr;
  std::size_t routine_size = 0;
  alignas(void*) std::array<std::byte, sizeof(void*)> handle{};

  /// The moves that the agent has decided on: the node that each reaches, and the port it takes.
  std::size_t move_count = 0;
  std::size_t move_limit = max_moves;
  std::array<Node, max_moves> move_nodes{};
  std::array<Port, max_moves> move_ports{};

  [[nodiscard]] Port degree() const { return static_cast<Port>(range.end - range.first); }

  [[gnu::always_inline]] Port entry() {
    if (here.entry == no_port && unread_origin) [[unlikely]] {
      come_from(*unread_origin);
      unread_origin.reset();
    }
    return here.entry;
  }

  /// Makes it as if the agent had just arrived from this neighbour.
  [[gnu::noinline]] void come_from(Node node) {
    here.entry = 0;
    while (arcs[range.first + here.entry].to != node) ++here.entry;
    behind = arcs[range.first + here.entry];
    std::memcpy(&range_behind, first_arc + node, sizeof range_behind);
  }

  [[gnu::always_inline]] void enter(Arc arc) {
    std::memcpy(&range, first_arc + arc.to, sizeof range);
    here = arc;
  }

  /// Both moves return whether there is room for another before the simulator catches up.
  [[gnu::always_inline]] bool take(Port port) {
    if (static_cast<std::uint32_t>(port) >= range.end - range.first) [[unlikely]] {
      return refuse(port);
    }
    const Arc arc = arcs[range.first + port];
    // Stored as one word: `step_back` loads it as one, which would stall on two halves.
    const auto way_back = std::bit_cast<std::uint64_t>(Arc{here.to, port});
    behind = std::bit_cast<Arc>(way_back);
    range_behind = range;
    enter(arc);
    return record(arc.to, port);
  }

  [[gnu::always_inline]] bool step_back() {
    if (entry() == no_port) [[unlikely]] {
      return refuse(no_port);
    }
    const Arc left = here;
    const Arc back = behind;
    here = back;
    behind = left;
    std::swap(range, range_behind);
    return record(back.to, left.entry);
  }

  [[gnu::always_inline]] bool record(Node node, Port port) {
    const std::size_t count = move_count;
    move_nodes[count] = node;
    move_ports[count] = port;
    move_count = count + 1;
    return count + 1 < move_limit;
  }

  bool refuse(Port port) {
    intend(Activity::taking_bad_port, port);
    return false;
  }

  void intend(Activity what, Round how_much) {
    intent = what;
    amount = how_much;
  }

  /// Call while handling an exception from the agent's code.
  void keep_error(const char* helper) {
    std::exception_ptr thrown = std::current_exception();
    if (thrown != error) error_helper = helper;
    error = std::move(thrown);
  }

  void fail() {
    keep_error(nullptr);
    intend(Activity::failing, 0);
  }

  [[gnu::cold, gnu::noinline]] void fail(const char* why, const char* helper = nullptr) {
    error = std::make_exception_ptr(std::logic_error(why));
    error_helper = helper;
    intend(Activity::failing, 0);
  }

  /// Counts an action. The limit ends a loop that would otherwise never give up control.
  [[gnu::always_inline]] AgentContext* issue() {
    if (unawaited >= max_unawaited) [[unlikely]] {
      refuse_agent("it made a million actions and awaited none");
    }
    ++unawaited;
    return this;
  }

  void require_near() const {
    if (!told_near) refuse_agent("it asked whether it is near, which its problem does not tell");
  }

  void use_ports() { ports_used |= mask_of(here.to); }

  bool sense() {
    require_near();
    ++near_uses;
    const bool has_room = sensed != 0 && sensed >> 63U == 0;
    sensed = has_room ? sensed << 1U | static_cast<std::uint64_t>(near) : 0;
    return near;
  }
};

}  // namespace pebblewalk::detail
