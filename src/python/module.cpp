#include "python/module.hpp"

#include <csignal>
#include <sstream>

#include "pebblewalk/error.hpp"
#include "python/agent_type.hpp"
#include "python/definition.hpp"
#include "python/keywords.hpp"
#include "python/script.hpp"
#include "python/state.hpp"
#include "support/atomic_file.hpp"
#include "support/halt.hpp"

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

/// A command's result, once its algorithms are gone.
struct Answer {
  std::string json;
  std::string text;
  std::string log;
  std::string save_error;
  /// It may be large, so it is made into text only on demand.
  api::Subject subject;
};

std::string written(const api::Writer& write) {
  std::ostringstream out;
  write(out);
  return std::move(out).str();
}

void call(const std::string& name, const std::vector<std::string>& sources, Texts texts,
          const py::dict& keywords, const std::vector<py::object>& programs,
          const py::object& listener) {
  Caller caller(listener);
  const std::vector<Algorithm> own = algorithms_of(programs, caller);
  const Catalogue catalogue(own);
  const api::Command command = api::command_named(name, catalogue);
  give_keywords(command.options, sources, keywords);
  const auto result = std::make_shared<Answer>();
  // The JSON of `place` is the file of its subject.
  const auto work = [run = command.run, wants_subject_alone = name == "place", result, catalogue,
                     feedback = caller.feedback(),
                     texts = std::make_shared<const Texts>(std::move(texts))] {
    std::ostringstream log;
    api::Result made = run({catalogue, feedback, texts, &log});
    *result = {wants_subject_alone ? "" : written(made.json), written(made.text),
               std::move(log).str(), made.save_error, std::move(made.subject)};
  };
  try {
    // An algorithm in Python keeps the GIL, and a debugger finds it on the caller's thread.
    if (!own.empty()) work();
    // An interrupted search has a result too, so it is handed over before anything is raised.
    if (!own.empty() || caller.wait_for_or_leave(work))
      listener.attr("answer") = std::move(*result);
  } catch (...) {
    caller.finish();
    throw;
  }
  caller.finish();
}

// A handler is changed only for Python. Sage, for one, has put its own beneath it.
void set_handler(int number, const py::object& handler) {
  struct sigaction beneath{};
  sigaction(number, nullptr, &beneath);
  py::module_::import("_signal").attr("signal")(number, handler);
  sigaction(number, &beneath, nullptr);
}

py::object node_name(const Answer& answer, Node node) {
  const std::vector<std::string>& names = answer.subject.instance->names;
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
  type.def_property_readonly("source",
                             [](const Answer& answer) { return text_of(answer.subject.source); })
      .def_property_readonly("has_starts",
                             [](const Answer& answer) { return answer.subject.has_starts; })
      .def("subject", [](const Answer& answer) { return text_of(written(answer.subject.file)); })
      .def("name", node_name);
}

py::handle add_error(py::module_& module, const std::string& name, PyObject* base,
                     const char* doc) {
  const py::object type =
      owned(PyErr_NewExceptionWithDoc(("pebblewalk." + name).c_str(), doc, base, nullptr));
  module.attr(name.c_str()) = type;
  return type.inc_ref();
}

}  // namespace

void fill(py::module_& module, CommandLine command_line) {
  input_error = add_error(module, "InputError", PyExc_ValueError,
                          "Bad input or usage, for which the command line exits with code 2.");
  oracle_error = add_error(module, "OracleError", PyExc_RuntimeError,
                           "The oracle failed, where only its pebbles were asked for.");
  py::register_local_exception_translator(translate);
  add_agent_type(module);
  add_answer(module);
  module.attr("version") = PEBBLEWALK_VERSION;
  module.def("call", call).def("function_of", function_of);
  module.def("main",
             [command_line](const py::object& script, const std::vector<std::string>& arguments,
                            const std::vector<py::object>& programs) {
               return run_script(command_line, script, arguments, programs);
             });
  module.def("set_handler", set_handler);
  module.def("end_thread",
             [](std::uint64_t thread) { PyThreadState_SetAsyncExc(thread, PyExc_SystemExit); });
  module.def("options", [](const std::string& name) {
    return describe(api::command_named(name, Catalogue()).options);
  });
  module.def("save", [](const std::string& file, const std::string& text) {
    write_atomically(file, [&](std::ostream& out) { out << text; });
  });
}

}  // namespace pebblewalk::python
