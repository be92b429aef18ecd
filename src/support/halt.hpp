#pragma once

#include <exception>

#include "support/effort.hpp"

namespace pebblewalk {

/// Thrown from an algorithm's code, it ends the whole command, and is no verdict on the algorithm.
/// It is no std::exception, so that handlers of those pass it on.
struct Halt {
  std::exception_ptr cause;
};

/// A signal came while the algorithm's code ran. Work that can end in good order does so.
struct Interrupted : Halt, Abandoned {};

}  // namespace pebblewalk
