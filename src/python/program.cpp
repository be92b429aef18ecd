#include "python/program.hpp"

#include <set>

#include "pebblewalk/error.hpp"
#include "support/halt.hpp"

namespace pebblewalk::python {

Program::Program(py::object its_adapter, Caller& caller)
    : adapter(std::move(its_adapter)),
      repairs(adapter.attr("algorithm").attr("repairs")),
      caller_(caller),
      watch_(adapter.attr("constants").attr("watched")),
      cache_clearers_(
          adapter.attr("constants").attr("cache_clearers").cast<std::vector<py::object>>()) {
  for (const py::handle object : adapter.attr("constants").attr("objects"))
    constants_.insert(object.ptr());
  require_unchanged();
}

void Program::require_unchanged() {
  // What a cache returns can be changed, so no cache outlasts the step that filled it.
  for (const py::object& clear : cache_clearers_) clear();
  const std::string changed = watch_.changed();
  if (changed.empty()) return;
  throw Halt{std::make_exception_ptr(
      InputError(adapter.attr("refusal_of_change")(changed).cast<std::string>()))};
}

void Program::blame(const py::error_already_set& error) {
  // `sys.exit(0)` in an agent must not pass for the exit code of a search.
  const bool is_fault = (error.matches(PyExc_Exception) || error.matches(PyExc_SystemExit)) &&
                        !error.matches(PyExc_MemoryError);
  if (!is_fault) throw Halt{std::current_exception()};
  std::string message;
  try {
    require_unchanged();
    message =
        adapter
            .attr("blame")(error.value(), py::handle(error.trace() ? error.trace().ptr() : Py_None))
            .cast<std::string>();
  } catch (const py::error_already_set&) {
    throw Halt{std::current_exception()};
  }
  throw std::runtime_error(message);
}

const std::string& interned(std::string text) {
  // The GIL guards it.
  static std::set<std::string> texts;
  return *texts.insert(std::move(text)).first;
}

}  // namespace pebblewalk::python
