#pragma once

#include <memory>

#include "model/runtime.hpp"
#include "python/caller.hpp"
#include "python/program.hpp"

namespace pebblewalk::python {

/// What an algorithm in Python costs, how hints speak of it, and how it is run in parallel.
std::shared_ptr<const detail::Runtime> python_runtime(const std::shared_ptr<Program>& program,
                                                      Caller& caller);

}  // namespace pebblewalk::python
