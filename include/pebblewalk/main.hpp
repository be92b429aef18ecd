#pragma once

#include <vector>

#include "pebblewalk/algorithm.hpp"

namespace pebblewalk {

/// The whole command line, with the built-in algorithms. Returns the exit code.
int run_main(int argc, const char* const* argv);

/// The same, with your algorithm as the default.
int run_main(int argc, const char* const* argv, Definition definition);
/// The same, with several. The first is the default.
int run_main(int argc, const char* const* argv, const std::vector<Definition>& definitions);

}  // namespace pebblewalk
