#pragma once

#include <string>
#include <vector>

#include "api/option.hpp"
#include "python/objects.hpp"

namespace pebblewalk::python {

/// Gives each option the value of its keyword, and the positional one the `sources`. None and False
/// are as if not given. Throws InputError on a bad value.
void give_keywords(const api::Table& options, const std::vector<std::string>& sources,
                   const py::dict& keywords);

/// For each option, what a function's signature must agree with.
py::list describe(const api::Table& options);

}  // namespace pebblewalk::python
