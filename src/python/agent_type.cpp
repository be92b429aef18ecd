#include "python/agent_type.hpp"

#include <algorithm>
#include <array>
#include <limits>

#include "model/routine_access.hpp"

// These types use Python's C interface, since pybind11's dispatch would take most of a move's time.
namespace pebblewalk::python {
namespace {

struct ActionObject {
  PyObject base;
  Action action;
  bool was_yielded;
};

thread_local const Turn* current_turn = nullptr;
PyTypeObject* action_type = nullptr;
PyObject* the_agent = nullptr;
std::array<py::handle, 5> pebble_objects;

/// Gives Python the result of `code(agent)`, or its exception.
template <typename Code>
PyObject* for_agent(const Code& code) noexcept {
  if (current_turn != nullptr && current_turn->is_after_run) return PyLong_FromLong(1);
  try {
    if (current_turn == nullptr || current_turn->agent == nullptr)
      throw std::logic_error("the agent can be used only by its routines, while they run");
    return code(*current_turn->agent).release().ptr();
  } catch (py::error_already_set& error) {
    error.restore();
  } catch (const py::builtin_exception& error) {
    error.set_error();
  } catch (const std::exception& error) {
    PyErr_SetString(PyExc_RuntimeError, error.what());
  }
  return nullptr;
}

template <auto sense>
PyObject* sensed(PyObject* /*self*/, void* /*closure*/) {
  return for_agent([](const Agent& agent) { return py::cast((agent.*sense)()); });
}

PyObject* sensed_pebble(PyObject* /*self*/, void* /*closure*/) {
  return for_agent([](const Agent& agent) {
    return py::reinterpret_borrow<py::object>(pebble_objects[static_cast<int>(agent.pebble())]);
  });
}

PyObject* sensed_entry(PyObject* /*self*/, void* /*closure*/) {
  return for_agent([](const Agent& agent) {
    const Port entry = agent.entry();
    return entry == no_port ? py::object(py::none()) : py::int_(entry);
  });
}

Round amount_in(py::handle number, const char* parameter) {
  if (PyIndex_Check(number.ptr()) == 0) {
    throw py::type_error(std::string(parameter) + " must be a whole number, not " +
                         std::string(py::repr(number)));
  }
  // A number that does not fit becomes the largest or smallest that does.
  const Round amount = PyNumber_AsSsize_t(number.ptr(), nullptr);
  if (amount == -1 && PyErr_Occurred() != nullptr) throw py::error_already_set();
  return std::min(amount, detail::longest_wait);
}

template <Action::Kind kind>
Round amount_of(PyObject* const* values, Py_ssize_t positional, PyObject* names) {
  using enum Action::Kind;
  constexpr std::array parameters{"port", "", "rounds", "limit", "limit"};
  const char* const parameter = parameters[static_cast<int>(kind)];
  const Py_ssize_t given = positional + (names == nullptr ? 0 : PyTuple_GET_SIZE(names));
  if (given == 0 && kind != take) return kind == stay ? 1 : for_ever;
  if (kind == step_back) throw py::type_error("step_back takes no argument");
  if (given != 1 || (positional == 0 &&
                     PyUnicode_CompareWithASCIIString(PyTuple_GET_ITEM(names, 0), parameter) != 0))
    throw py::type_error(std::string("this action takes one argument, ") + parameter);
  if (values[0] == Py_None && kind != take && kind != stay) return for_ever;
  if (kind != take && PyFloat_Check(values[0]) &&
      PyFloat_AS_DOUBLE(values[0]) == std::numeric_limits<double>::infinity())
    return for_ever;
  return amount_in(values[0], parameter);
}

template <Action::Kind kind>
PyObject* make_action(PyObject* /*self*/, PyObject* const* values, Py_ssize_t positional,
                      PyObject* names) {
  return for_agent([&](const Agent& agent) {
    const Round amount = amount_of<kind>(values, positional, names);
    detail::RoutineAccess::limit_lost(agent);
    py::object made = owned(PyType_GenericAlloc(action_type, 0));
    reinterpret_cast<ActionObject*>(made.ptr())->action = {kind, amount};
    return made;
  });
}

void drop_action(PyObject* self) {
  if (!reinterpret_cast<ActionObject*>(self)->was_yielded) Turn::count_lost();
  PyTypeObject* const type = Py_TYPE(self);
  type->tp_free(self);
  Py_DECREF(type);
}

PyObject* is_repaired(PyObject* /*self*/, PyObject* name) {
  return for_agent([&](const Agent& agent) {
    if (!current_turn->repairs.contains(py::handle(name)))
      throw py::value_error("the algorithm has no repair named " + std::string(py::repr(name)));
    return py::bool_(
        agent.repaired(current_turn->repairs.attr("index")(py::handle(name)).cast<unsigned>()));
  });
}

// This code of the user's runs only in a recorded run, so it must not sense, act or raise.
std::string noted(py::handle part) {
  const Turn nobody(nullptr, {});
  try {
    return py::str(part);
  } catch (const py::error_already_set& error) {
    if (!error.matches(PyExc_Exception)) throw;
    return "<" + std::string(py::repr(error.value())) + ">";
  }
}

PyObject* take_note(PyObject* /*self*/, PyObject* parts) {
  return for_agent([&](const Agent& agent) {
    agent.note([&] {
      std::string text;
      for (const py::handle part : py::handle(parts))
        text += (text.empty() ? "" : " ") + noted(part);
      return text;
    });
    return py::none();
  });
}

PyObject* refuse_iteration(PyObject* /*self*/) {
  PyErr_SetString(PyExc_TypeError, "an action takes `yield`; `yield from` is for helpers");
  return nullptr;
}

template <Action::Kind kind>
PyMethodDef action_method(const char* name, const char* doc) {
  // Python's table of methods has one type of function for all.
  const auto function = reinterpret_cast<void (*)()>(make_action<kind>);
  return {name, reinterpret_cast<PyCFunction>(function), METH_FASTCALL | METH_KEYWORDS, doc};
}

py::object sealed_type(const char* name, std::size_t size, const char* doc,
                       std::vector<PyType_Slot> slots) {
  slots.insert(slots.end(), {{Py_tp_doc, const_cast<char*>(doc)}, {}});
  PyType_Spec spec{
      name, static_cast<int>(size), 0,
      Py_TPFLAGS_DEFAULT | Py_TPFLAGS_IMMUTABLETYPE | Py_TPFLAGS_DISALLOW_INSTANTIATION,
      slots.data()};
  return owned(PyType_FromSpec(&spec));
}

}  // namespace

Turn::Turn(const Agent* its_agent, py::handle its_repairs, bool run_is_over)
    : agent(its_agent),
      repairs(its_repairs),
      is_after_run(run_is_over),
      outer_(std::exchange(current_turn, this)) {}

Turn::~Turn() { current_turn = outer_; }

bool Turn::is_under_way() { return current_turn != nullptr && current_turn->agent != nullptr; }

void Turn::count_lost() {
  if (is_under_way()) detail::RoutineAccess::count_lost(*current_turn->agent);
}

std::optional<Action> take_yielded(py::handle object) {
  if (Py_TYPE(object.ptr()) != action_type) return std::nullopt;
  auto* const made = reinterpret_cast<ActionObject*>(object.ptr());
  made->was_yielded = true;
  return made->action;
}

bool is_agent(PyObject* object) { return object == the_agent; }

void add_agent_type(py::module_& module) {
  using enum Action::Kind;
  static auto senses = std::to_array<PyGetSetDef>(
      {{"n", sensed<&Agent::n>, nullptr, "The number of nodes, if the problem tells it.", nullptr},
       {"degree", sensed<&Agent::degree>, nullptr, "The number of ports of this node.", nullptr},
       {"pebble", sensed_pebble, nullptr, "The colour of the pebble here, or None.", nullptr},
       {"entry", sensed_entry, nullptr, "The port by which it came; None at first.", nullptr},
       {"near", sensed<&Agent::near>, nullptr, "Whether the other is on an adjacent node.",
        nullptr},
       {"label", sensed<&Agent::label>, nullptr, "Its label, if the problem has labels.", nullptr},
       {}});
  static auto methods = std::to_array<PyMethodDef>(
      {action_method<take>("take", "take($self, port)\n--\n\nLeaves by this port. One round."),
       action_method<step_back>("step_back",
                                "step_back($self)\n--\n\nLeaves by the entry port. One round."),
       action_method<stay>("stay", "stay($self, rounds=1)\n--\n\nStays for so many rounds."),
       action_method<stay_until_near>(
           "stay_until_near",
           "stay_until_near($self, limit=None)\n--\n\nStays until near, at most `limit` rounds."),
       action_method<stay_while_near>(
           "stay_while_near",
           "stay_while_near($self, limit=None)\n--\n\nStays while near, at most `limit` rounds."),
       {"repaired", is_repaired, METH_O, "repaired($self, name, /)\n--\n\nWhether it is on."},
       {"note", take_note, METH_VARARGS,
        "note($self, *parts)\n--\n\nLike print, into the log and the replay."},
       {}});
  const py::object agent_type =
      sealed_type("pebblewalk.Agent", sizeof(PyObject),
                  "All that the model grants an agent. An action happens when it is yielded.",
                  {{Py_tp_getset, senses.data()}, {Py_tp_methods, methods.data()}});
  module.attr("Agent") = agent_type;
  module.attr("agent") =
      owned(PyType_GenericAlloc(reinterpret_cast<PyTypeObject*>(agent_type.ptr()), 0));
  the_agent = module.attr("agent").ptr();
  module.attr("Action") = sealed_type("pebblewalk.Action", sizeof(ActionObject),
                                      "A move or a wait, for a routine to yield.",
                                      {{Py_tp_iter, reinterpret_cast<void*>(refuse_iteration)},
                                       {Py_tp_dealloc, reinterpret_cast<void*>(drop_action)}});
  action_type = reinterpret_cast<PyTypeObject*>(py::object(module.attr("Action")).release().ptr());
  pebble_objects[0] = Py_None;
  for (std::size_t colour = 1; colour < pebble_objects.size(); ++colour) {
    pebble_objects.at(colour) =
        PyUnicode_InternFromString(std::string(name_of(static_cast<Pebble>(colour))).c_str());
  }
}

}  // namespace pebblewalk::python
