#pragma once

#include <functional>
#include <ostream>
#include <string>
#include <vector>

#include "api/command.hpp"
#include "api/console.hpp"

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
  /// See `Feedback::interrupted`.
  std::function<bool()> interrupted{};
};

/// Parses the arguments, which do not include the program's name, and runs the command.
Exit dispatch(const Context& context, const std::vector<std::string>& arguments);

Exit dispatch_to_console(const api::Console& console, const Catalogue& catalogue,
                         const std::vector<std::string>& arguments);

}  // namespace pebblewalk::cli
