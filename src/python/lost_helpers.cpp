#include "python/lost_helpers.hpp"

#include "python/agent_type.hpp"

// Such a call runs none of the helper's code. It makes a generator, which is then dropped. Python
// has no event for that, so the finaliser of its generators is wrapped.
namespace pebblewalk::python {
namespace {

int watchers = 0;
destructor pythons_finaliser = nullptr;

// The agent may be an argument, or be in a closure or an attribute of one.
bool leads_to_agent(PyObject* object, int steps) {  // NOLINT(misc-no-recursion)
  if (is_agent(object)) return true;
  if (steps == 0 || PyFunction_Check(object) || PyType_Check(object) || PyModule_Check(object))
    return false;
  // NOLINTNEXTLINE(misc-no-recursion)
  return !all_referents(object, [&](PyObject* part) { return !leads_to_agent(part, steps - 1); });
}

bool is_unbegun_helper(py::handle generator) {
  const py::error_scope pending;
  try {
    return generator.attr("gi_suspended").ptr() == Py_False &&
           py::module_::import("pebblewalk._bytecode")
                   .attr("may_act")(generator.attr("gi_code"))
                   .ptr() == Py_True;
  } catch (const py::error_already_set&) {
    // A finaliser cannot raise. What a signal handler has raised is not lost by that.
    return false;
  }
}

void finalise_generator(PyObject* generator) {
  // One that has ended holds nothing.
  if (Turn::is_under_way() && leads_to_agent(generator, 4) && is_unbegun_helper(generator))
    Turn::count_lost();
  pythons_finaliser(generator);
}

}  // namespace

LostHelpers::LostHelpers() {
  if (watchers++ == 0)
    pythons_finaliser = std::exchange(PyGen_Type.tp_finalize, finalise_generator);
}

LostHelpers::~LostHelpers() {
  if (--watchers == 0) PyGen_Type.tp_finalize = pythons_finaliser;
}

}  // namespace pebblewalk::python
