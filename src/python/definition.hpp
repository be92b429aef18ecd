#pragma once

#include <vector>

#include "pebblewalk/algorithm.hpp"
#include "python/caller.hpp"

namespace pebblewalk::python {

/// Each of `programs` is a `Program` of _program.py. The algorithms refer to `caller`.
std::vector<Algorithm> algorithms_of(const std::vector<py::object>& programs, Caller& caller);

}  // namespace pebblewalk::python
