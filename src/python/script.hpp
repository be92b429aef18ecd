#pragma once

#include <string>
#include <vector>

#include "python/module.hpp"

namespace pebblewalk::python {

/// For `pebblewalk.main`, whose `script` is a `Script` of _main.py. Returns the exit code.
int run_script(CommandLine command_line, const py::object& script,
               const std::vector<std::string>& arguments, const std::vector<py::object>& programs);

}  // namespace pebblewalk::python
