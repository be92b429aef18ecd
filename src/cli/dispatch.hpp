#pragma once

#include <ostream>
#include <string>
#include <vector>

#include "api/command.hpp"

namespace pebblewalk::cli {

using api::Exit;

struct Context {
  /// The program's name, for the commands that messages suggest.
  std::string program;
  Catalogue catalogue;
  /// Results.
  std::ostream& out;
  /// Notes and progress.
  std::ostream& err;
  bool err_is_terminal = false;
  /// For a script: the words of the shell that start it.
  std::string invocation{};
};

/// Parses the arguments, which do not include the program's name, and runs the command.
Exit dispatch(const Context& context, const std::vector<std::string>& arguments);

/// The same, with the process's standard streams.
Exit dispatch_to_console(const std::string& program, const std::string& invocation,
                         const Catalogue& catalogue, const std::vector<std::string>& arguments);

}  // namespace pebblewalk::cli
