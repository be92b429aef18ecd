#pragma once

#include <string>

#include "pebblewalk/algorithm.hpp"

namespace pebblewalk {

/// Throws InputError, since two plays of one run have differed in this way.
[[noreturn]] void refuse_impure(const Definition& definition, const std::string& difference);

}  // namespace pebblewalk
