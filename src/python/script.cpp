#include "python/script.hpp"

#include <sstream>

#include "python/definition.hpp"

namespace pebblewalk::python {
namespace {

/// Passes what is flushed to a method of the caller's listener.
class Relayed : std::stringbuf, public std::ostream {
 public:
  Relayed(Caller& caller, const char* method)
      : std::ostream(this), caller_(caller), method_(method) {}

 private:
  int sync() override {
    if (!view().empty()) caller_.tell(method_, str());
    str("");
    return 0;
  }

  Caller& caller_;
  const char* method_;
};

}  // namespace

int run_script(CommandLine command_line, const py::object& script,
               const std::vector<std::string>& arguments, const std::vector<py::object>& programs) {
  Caller caller(script);
  const std::vector<Algorithm> own = algorithms_of(programs, caller);
  api::Console console{script.attr("name").cast<std::string>(),
                       script.attr("invocation").cast<std::string>()};
  Relayed out(caller, "write_out");
  Relayed err(caller, "write_err");
  err << std::unitbuf;
  if (script.attr("is_redirected").cast<bool>()) {
    console.out = &out;
    console.err = &err;
  }
  if (script.attr("is_in_notebook").cast<bool>())
    console.interrupted = caller.feedback().interrupted;
  api::Exit code = api::Exit::undecided;
  const auto work = [&] { code = command_line(console, Catalogue(own), arguments); };
  try {
    own.empty() ? caller.wait_for(work) : work();
  } catch (...) {
    caller.finish();
    throw;
  }
  out.flush();
  caller.finish();
  return static_cast<int>(code);
}

}  // namespace pebblewalk::python
