#include "python/state.hpp"

#include <algorithm>
#include <optional>
#include <span>

namespace pebblewalk::python {
namespace {

bool is_compared_by_value(PyObject* value) {
  return PyLong_CheckExact(value) || PyUnicode_CheckExact(value) || PyBytes_CheckExact(value);
}

std::span<PyObject* const> items_of(PyObject* tuple) {
  return {PySequence_Fast_ITEMS(tuple), static_cast<std::size_t>(PyTuple_GET_SIZE(tuple))};
}

// NOLINTBEGIN(misc-no-recursion): both end at `max_depth`.
constexpr int max_depth = 8;
// A longer tuple may be a history that grows for ever, of which the freezer warns.
constexpr Py_ssize_t max_items = 2048;

bool is_frozen(const Program& program, PyObject* value, int depth = 0) {
  if (value == Py_None || PyBool_Check(value) || is_compared_by_value(value) ||
      program.is_constant(value))
    return true;
  return PyTuple_CheckExact(value) && depth < max_depth && PyTuple_GET_SIZE(value) <= max_items &&
         std::ranges::all_of(
             items_of(value), [&](PyObject* item) { return is_frozen(program, item, depth + 1); });
}

bool are_same(PyObject* one, PyObject* other, int depth = 0) {
  if (one == other) return true;
  if (Py_TYPE(one) != Py_TYPE(other)) return false;
  if (is_compared_by_value(one)) return PyObject_RichCompareBool(one, other, Py_EQ) == 1;
  return PyTuple_CheckExact(one) && depth <= max_depth &&
         std::ranges::equal(items_of(one), items_of(other), [&](PyObject* ours, PyObject* theirs) {
           return are_same(ours, theirs, depth + 1);
         });
}
// NOLINTEND(misc-no-recursion)

py::object attribute(py::handle object, PyObject* name) {
  return owned(PyObject_GetAttr(object.ptr(), name));
}

// The usual state is a function of the program with a few numbers, and needs no copy.
std::optional<State> as_it_is(Program& program, py::handle generator) {
  static PyObject* const suspended_name = PyUnicode_InternFromString("gi_suspended");
  static PyObject* const frame_name = PyUnicode_InternFromString("gi_frame");
  static PyObject* const locals_name = PyUnicode_InternFromString("f_locals");
  if (!PyGen_CheckExact(generator.ptr()) || attribute(generator, suspended_name).ptr() != Py_False)
    return std::nullopt;
  py::object function = function_of(generator);
  if (!program.is_constant(function)) return std::nullopt;
  const py::handle parameters = facts_of(program, generator).parameters;
  if (parameters.is_none()) return std::nullopt;

  const py::object locals = attribute(attribute(generator, frame_name), locals_name);
  const std::span<PyObject* const> names = items_of(parameters.ptr());
  py::tuple arguments(names.size());
  for (std::size_t at = 0; at < names.size(); ++at) {
    const py::object value = owned(PyObject_GetItem(locals.ptr(), names[at]));
    if (!is_frozen(program, value.ptr())) return std::nullopt;
    arguments[at] = value;
  }
  return State{std::move(function), std::move(arguments)};
}

py::object code_of(py::handle generator) {
  static PyObject* const name = PyUnicode_InternFromString("gi_code");
  return attribute(generator, name);
}

}  // namespace

State State::of(Program& program, py::handle generator) {
  if (std::optional<State> state = as_it_is(program, generator)) return std::move(*state);
  const py::object freezer = program.adapter.attr("freezer");
  return {program.adapter.attr("thaw"), py::make_tuple(freezer.attr("freeze")(generator))};
}

bool State::operator==(const State& other) const {
  return function.is(other.function) && are_same(arguments.ptr(), other.arguments.ptr());
}

// Python has no attribute for it. The collector is shown it before any argument.
py::object function_of(py::handle generator) {
  const py::object code = code_of(generator);
  py::handle found = Py_None;
  all_referents(generator, [&](PyObject* part) {
    if (PyFunction_Check(part) && PyFunction_GET_CODE(part) == code.ptr()) found = part;
    return found.is_none();
  });
  return py::reinterpret_borrow<py::object>(found);
}

CodeFacts facts_about(const Program& program, py::handle function) {
  const auto [name, purpose, parameters] =
      program.adapter.attr("describe")(function)
          .cast<std::tuple<std::string, std::string, py::object>>();
  return {{}, {interned(name), interned(name), interned(purpose)}, parameters};
}

const CodeFacts& facts_of(Program& program, py::handle generator) {
  const py::object code = code_of(generator);
  if (const auto known = program.facts.find(code.ptr()); known != program.facts.end())
    return known->second;
  CodeFacts facts = facts_about(program, function_of(generator));
  facts.code = code;
  return program.facts[code.ptr()] = std::move(facts);
}

}  // namespace pebblewalk::python
