#pragma once

#include <functional>
#include <iostream>
#include <string>

namespace pebblewalk::api {

/// Where a command line was given, and where its output goes.
struct Console {
  /// The program's name, for the commands that messages suggest.
  std::string program{};
  /// For a script: the words of the shell that start it.
  std::string invocation{};
  std::ostream* out = &std::cout;
  std::ostream* err = &std::cerr;
  /// See `Feedback::interrupted`.
  std::function<bool()> interrupted{};
};

}  // namespace pebblewalk::api
