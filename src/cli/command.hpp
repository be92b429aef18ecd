#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <ostream>
#include <string>
#include <vector>

#include "algorithms/catalogue.hpp"

namespace pebblewalk::cli {

enum class Exit : std::uint8_t {
  done = 0,
  failed = 1,
  bad_input = 2,
  undecided = 3,
  internal_error = 4
};

/// One flag or positional argument. Help, the man page and completion are all made from these.
struct Option {
  /// "--delay", "-o,--output", or for a positional argument a bare word such as "GRAPH".
  std::string name{};
  /// What help calls the value, such as "FILE"; empty for a switch and a positional argument.
  std::string value{};
  std::string help{};
  /// Takes each value in turn, or "" for a switch. Throws InputError on a bad one.
  std::function<void(const std::string&)> take{};
  int values_each = 1;
  /// If above `values_each`, it takes any number from that to this.
  int most_values = 0;
  bool repeatable = false;
  bool required = false;
  /// Words that completion offers.
  std::vector<std::string> suggestions{};
};

struct Usage {
  std::string name{};
  std::string summary{};
  /// Command lines, without the program's name.
  std::vector<std::string> examples{};
  std::vector<Option> options{};
};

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

class Command {
 public:
  Command() = default;
  Command(const Command&) = delete;
  Command& operator=(const Command&) = delete;
  virtual ~Command() = default;

  /// The options store their values in this object.
  virtual Usage usage(const Context& context) = 0;
  /// Throws InputError on bad input.
  virtual Exit run(const Context& context) = 0;
};

}  // namespace pebblewalk::cli
