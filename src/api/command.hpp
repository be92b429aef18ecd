#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <ostream>
#include <string>
#include <vector>

#include "api/catalogue.hpp"
#include "api/option.hpp"
#include "model/loaded.hpp"
#include "support/feedback.hpp"

namespace pebblewalk::api {

// All that a front end needs. It gives a command's options their values, runs it, and shows the
// result. Each file of commands/ has one table of options and one function, and output/ has the
// results as JSON and as text.

enum class Exit : std::uint8_t {
  done = 0,
  failed = 1,
  bad_input = 2,
  undecided = 3,
  internal_error = 4
};

/// What a front end gives a command besides its options.
struct Context {
  const Catalogue& catalogue;
  Feedback feedback{};
  std::shared_ptr<const Texts> texts = std::make_shared<const Texts>();
  /// Where `run` writes its log, if it is asked for one.
  std::ostream* log = nullptr;
  /// Whether the JSON will go to standard output.
  bool prints_json = false;
};

using Writer = std::function<void(std::ostream&)>;

/// The instance that was read, placed, run or checked.
struct Subject {
  std::shared_ptr<const Instance> instance{};
  /// The text of its file, with the moves if there are any.
  Writer file{};
  /// What messages call it.
  std::string source{};
  bool has_starts = true;
};

/// A result may be large, so it is made into text only on demand. The algorithm must still live.
struct Result {
  Exit code = Exit::undecided;
  /// One object and a newline.
  Writer json = [](std::ostream& /*out*/) {};
  Writer text = json;
  /// If set, the command line prints this in place of `text`, to suit what else it wrote.
  Writer printed{};
  /// A line for people, if the JSON alone would leave them puzzled.
  std::string beside_json{};
  /// Why a file could not be saved, or "". To throw it would lose the result.
  std::string save_error{};
  /// Present if there is a counterexample to replay: its file, or "" if it was not saved.
  std::optional<std::string> counterexample_file{};
  Subject subject{};
};

/// It can be run once.
struct Command {
  std::string name{};
  std::string summary{};
  /// Command lines, without the program's name.
  std::vector<std::string> examples{};
  Table options{};
  /// Owns the request that the options set. Throws InputError on bad input.
  std::function<Result(const Context&)> run{};
};

/// Every command, in the order in which help lists them.
std::vector<Command> all_commands(const Catalogue& catalogue);

/// One of those, or "read", which only loads its GRAPH. Throws std::out_of_range on another name.
Command command_named(const std::string& name, const Catalogue& catalogue);

}  // namespace pebblewalk::api
