// The extension module. `pebblewalk.main` gives a script the command line, so the two front ends
// meet here, and neither knows the other.
#include "python/module.hpp"

#include "cli/dispatch.hpp"

PYBIND11_MODULE(_engine, module) {
  pebblewalk::python::fill(module, pebblewalk::cli::dispatch_to_console);
}
