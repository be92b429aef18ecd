#include <unistd.h>

#include <iostream>
#include <sstream>

#include "cli/commands/commands.hpp"
#include "pebblewalk/error.hpp"
#include "pebblewalk/files.hpp"
#include "python/agent_type.hpp"
#include "python/commands.hpp"
#include "python/definition.hpp"
#include "python/state.hpp"
#include "support/atomic_file.hpp"
#include "support/halt.hpp"

// pebblewalk._engine, which only the package's own modules use. _engine.pyi has its types.
namespace pebblewalk::python {
namespace {

py::handle input_error;
py::handle oracle_error;

void translate(std::exception_ptr thrown) {
  try {
    try {
      std::rethrow_exception(std::move(thrown));
    } catch (const Halt& halt) {
      std::rethrow_exception(halt.cause);
    }
  } catch (py::error_already_set& error) {
    error.restore();
  } catch (const InputError& error) {
    PyErr_SetObject(input_error.ptr(), text_of(error.what()).ptr());
  } catch (const OracleError& error) {
    PyErr_SetObject(oracle_error.ptr(), text_of(error.what()).ptr());
  }
}

std::vector<Algorithm> algorithms_of(const std::vector<py::object>& programs, Caller& caller) {
  std::vector<Algorithm> algorithms;
  algorithms.reserve(programs.size());
  try {
    for (const py::object& program : programs)
      algorithms.emplace_back(definition_of(program, caller));
  } catch (const std::invalid_argument& error) {
    throw InputError(error.what());
  }
  return algorithms;
}

Answer call(const std::string& command, std::vector<std::string> sources, Texts texts,
            const py::dict& given, const std::vector<py::object>& programs, py::object listener) {
  Caller caller(std::move(listener));
  const std::vector<Algorithm> own = algorithms_of(programs, caller);
  const auto result = std::make_shared<Answer>();
  const auto work = [command, result, catalogue = Catalogue(own), feedback = caller.feedback(),
                     keywords = Keywords(given, std::move(sources), std::move(texts))] {
    *result = answer(command, catalogue, keywords, feedback);
  };
  try {
    // An algorithm in Python keeps the GIL, and a debugger finds it on the caller's thread.
    if (own.empty()) {
      caller.wait_for_or_leave(work);
    } else {
      work();
    }
  } catch (...) {
    caller.finish();
    throw;
  }
  caller.finish();
  return std::move(*result);
}

int run_command_line(const std::string& name, const std::string& invocation,
                     const std::vector<std::string>& arguments,
                     const std::vector<py::object>& programs) {
  Caller caller{py::none()};
  const std::vector<Algorithm> own = algorithms_of(programs, caller);
  const cli::Context context{
      name, Catalogue(own), std::cout, std::cerr, isatty(STDERR_FILENO) != 0, invocation};
  const cli::Exit code = cli::dispatch(context, arguments);
  caller.finish();
  return static_cast<int>(code);
}

py::object subject_json(const Answer& answer) {
  std::ostringstream out;
  if (answer.has_moves) {
    write_trace(out, *answer.subject);
  } else {
    write_instance(out, answer.subject->instance);
  }
  return text_of(out.str());
}

py::object node_name(const Answer& answer, Node node) {
  const std::vector<std::string>& names = answer.subject->instance.names;
  return names.empty() ? py::none() : text_of(names.at(node));
}

void add_answer(py::module_& module) {
  py::class_<Answer> type(module, "Answer", py::module_local());
  const auto add_text = [&](const char* name, std::string Answer::* member) {
    type.def_property_readonly(name,
                               [member](const Answer& answer) { return text_of(answer.*member); });
  };
  add_text("json", &Answer::json);
  add_text("text", &Answer::text);
  add_text("log", &Answer::log);
  add_text("save_error", &Answer::save_error);
  add_text("source", &Answer::source);
  type.def_readonly("has_starts", &Answer::has_starts)
      .def("subject", subject_json)
      .def("name", node_name);
}

py::handle add_error(py::module_& module, const std::string& name, PyObject* base,
                     const char* doc) {
  const py::object type =
      owned(PyErr_NewExceptionWithDoc(("pebblewalk." + name).c_str(), doc, base, nullptr));
  module.attr(name.c_str()) = type;
  return type.inc_ref();
}

void fill(py::module_& module) {
  input_error = add_error(module, "InputError", PyExc_ValueError,
                          "Bad input or usage, for which the command line exits with code 2.");
  oracle_error = add_error(module, "OracleError", PyExc_RuntimeError,
                           "The oracle failed, where only its pebbles were asked for.");
  py::register_local_exception_translator(translate);
  add_agent_type(module);
  add_answer(module);
  module.attr("version") = PEBBLEWALK_VERSION;
  module.def("call", call).def("main", run_command_line).def("function_of", function_of);
  module.def("save", [](const std::string& file, const std::string& text) {
    write_atomically(file, [&](std::ostream& out) { out << text; });
  });
}

}  // namespace
}  // namespace pebblewalk::python

PYBIND11_MODULE(_engine, module) { pebblewalk::python::fill(module); }
