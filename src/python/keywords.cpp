#include "python/keywords.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include "pebblewalk/error.hpp"
#include "support/option_names.hpp"
#include "support/words.hpp"

namespace pebblewalk::python {
namespace {

using Arity = api::Option::Arity;

bool is_text(py::handle object) {
  return py::isinstance<py::str>(object) || py::isinstance<py::bytes>(object) ||
         py::hasattr(object, "__fspath__");
}

// What is no number is taken as its text, so that the option says what it needs instead.
api::Value value_of(py::object object) {
  if (py::isinstance<py::float_>(object)) {
    const auto real = object.cast<double>();
    if (!std::isfinite(real) || real != std::floor(real)) return real;
    object = owned(PyLong_FromDouble(real));
  }
  // NumPy's truth values have an index too.
  if (!contains(Py_TYPE(object.ptr())->tp_name, "bool") && PyIndex_Check(object.ptr()) != 0) {
    const std::int64_t whole = PyLong_AsLongLong(object.ptr());
    if (PyErr_Occurred() == nullptr) return whole;
    PyErr_Clear();
  }
  if (!is_text(object)) object = py::str(object);
  return py::module_::import("os").attr("fsencode")(object).cast<std::string>();
}

// A table of settings may hold its truth values as text, and a missing one as NaN.
bool is_on(const api::Option& option, const py::object& given) {
  const std::string text = py::str(given);
  if (is_any_of(text, {"nan", "<na>"}))
    throw InputError(option_name(option.keyword()) + " needs True or False, not " + text);
  return !is_any_of(trimmed(text), {"false", "no", "off", "0"}) && py::bool_(given);
}

std::vector<api::Value> values_of(const api::Option& option, const py::object& given) {
  if (option.arity == Arity::one || is_text(given) || !py::isinstance<py::iterable>(given))
    return {value_of(given)};
  std::vector<api::Value> values;
  for (const py::handle each : given)
    values.push_back(value_of(py::reinterpret_borrow<py::object>(each)));
  return values;
}

}  // namespace

void give_keywords(const api::Table& options, const std::vector<std::string>& sources,
                   const py::dict& keywords) {
  for (const api::Option& option : options) {
    if (option.is_positional())
      option.give(std::vector<api::Value>(sources.begin(), sources.end()));
  }
  for (const auto& [key, value] : keywords) {
    const auto keyword = key.cast<std::string>();
    const auto option = std::ranges::find(options, keyword, &api::Option::keyword);
    if (option == options.end()) throw py::type_error("there is no option " + keyword);
    const auto given = py::reinterpret_borrow<py::object>(value);
    if (option->arity == Arity::none) {
      if (is_on(*option, given)) option->give({});
    } else if (!given.is_none() && !given.is(py::bool_(false))) {
      option->give(values_of(*option, given));
    }
  }
}

py::list describe(const api::Table& options) {
  constexpr std::array arities{"none", "one", "pair", "two", "by_agent", "many", "list"};
  py::list rows;
  for (const api::Option& option : options) {
    rows.append(py::make_tuple(option.keyword(), arities.at(static_cast<std::size_t>(option.arity)),
                               option.is_required, option.value, option.suggestions));
  }
  return rows;
}

}  // namespace pebblewalk::python
