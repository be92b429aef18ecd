#pragma once

#include <exception>

namespace pebblewalk {

/// Thrown from an algorithm's code, it ends the whole command, and is no verdict on the algorithm.
/// A user's Ctrl-C is one cause. It is no std::exception, so that handlers of those pass it on.
struct Halt {
  std::exception_ptr cause;
};

}  // namespace pebblewalk
