#pragma once

#include <string>
#include <vector>

#include "api/command.hpp"
#include "api/console.hpp"
#include "python/objects.hpp"

namespace pebblewalk::python {

using CommandLine = api::Exit (*)(const api::Console& console, const Catalogue& catalogue,
                                  const std::vector<std::string>& arguments);

/// Makes pebblewalk._engine, which only the package's own modules use. _engine.pyi has its types.
void fill(py::module_& module, CommandLine command_line);

}  // namespace pebblewalk::python
