#pragma once

#include "pebblewalk/algorithm.hpp"
#include "python/caller.hpp"

namespace pebblewalk::python {

/// `adapter` is a `Program` of _program.py. The result refers to `caller`.
Definition definition_of(const py::object& adapter, Caller& caller);

}  // namespace pebblewalk::python
