#pragma once

#include <string>
#include <vector>

#include "api/command.hpp"
#include "python/objects.hpp"

namespace pebblewalk::python {

/// Runs a command line, for a script that has this name and is started by `invocation`.
using CommandLine = api::Exit (*)(const std::string& name, const std::string& invocation,
                                  const Catalogue& catalogue,
                                  const std::vector<std::string>& arguments);

/// Makes pebblewalk._engine, which only the package's own modules use. _engine.pyi has its types.
void fill(py::module_& module, CommandLine command_line);

}  // namespace pebblewalk::python
