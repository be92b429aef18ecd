#pragma once

#include <string>

#include "pebblewalk/algorithm.hpp"

namespace pebblewalk {

/// Names the patterns that the compiler of a user's agent gets wrong; "" if there are none.
std::string compiler_warning(const Definition& definition);

}  // namespace pebblewalk
