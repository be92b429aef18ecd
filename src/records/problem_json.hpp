#pragma once

#include "pebblewalk/problem.hpp"
#include "support/json_text.hpp"

namespace pebblewalk {

/// The version of a file about this problem. Only the default one is written as version 1, because
/// a release that knows no other would skip the key "problem", and misjudge the file.
inline int version_for(const Problem& problem) { return problem == Problem() ? 1 : 2; }

/// An object with the goal, and each switch that is not in its default position.
Json problem_json(const Problem& problem);

/// Whether the object has any key that a problem has.
bool has_a_switch(const Json& json);

/// Throws std::invalid_argument. An unknown key is an error too: it may be a later release's rule.
Problem problem_in(const Json& json);

}  // namespace pebblewalk
