#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "pebblewalk/agent.hpp"
#include "python/objects.hpp"

// Python has one `Agent` object, and it holds nothing. It answers for whichever agent is deciding
// on this thread, through the same `Agent` that C++ code gets. So it leads to no graph, does not
// tell the agents apart, and is a constant in a state that is handed over.
namespace pebblewalk::python {

struct Action {
  enum class Kind : std::uint8_t { take, step_back, stay, stay_until_near, stay_while_near };

  Kind kind;
  /// The port, or the most rounds.
  Round amount;
};

/// While it lives, Python's agent is this one; or none, if that is null.
class Turn {
 public:
  Turn(const Agent* its_agent, py::handle its_repairs, bool run_is_over = false);
  Turn(const Turn&) = delete;
  Turn& operator=(const Turn&) = delete;
  ~Turn();

  /// Whether some agent is deciding on this thread.
  static bool is_under_way();
  /// If so, it has dropped an action or a helper that it never yielded.
  static void count_lost();

  const Agent* const agent;
  /// A tuple of their names.
  const py::handle repairs;
  /// The agent then answers 1 to everything. If it raised, a loop round a bare `except` would never
  /// reach the `yield` at which Python gives up closing its generator.
  const bool is_after_run;

 private:
  const Turn* outer_;
};

/// None if the object is no action.
std::optional<Action> take_yielded(py::handle object);

bool is_agent(PyObject* object);

/// Adds `Agent`, `Action` and the object `agent`.
void add_agent_type(py::module_& module);

}  // namespace pebblewalk::python
