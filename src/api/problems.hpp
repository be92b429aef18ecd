#pragma once

#include <string>

#include "pebblewalk/algorithm.hpp"

namespace pebblewalk::api {

/// From the JSON that a file has under "problem". Throws std::invalid_argument.
Problem parse_problem(const std::string& json);

/// What an instance file for the algorithm begins with, as a JSON object: the format, the version,
/// the problem and the algorithm's name.
std::string instance_head(const Definition& definition);

}  // namespace pebblewalk::api
