#pragma once

#include <cstdint>
#include <limits>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "cli/command.hpp"

namespace pebblewalk::cli {

/// Reads a `scaled_number`, with a sign or without. Throws InputError, naming `option`.
std::int64_t parse_integer(const std::string& option, const std::string& text, std::int64_t least,
                           std::int64_t most);

Option switch_option(std::string name, std::string help, bool& target);
Option text_option(std::string name, std::string value, std::string help, std::string& target);
Option choice_option(std::string name, std::string value, std::string help,
                     std::vector<std::string> choices, std::string& target);
/// A repeatable option, or with a bare `name` any number of positional arguments.
Option list_option(std::string name, std::string value, std::string help,
                   std::vector<std::string>& target);
Option integer_option(std::string name, std::string value, std::string help,
                      std::optional<std::int64_t>& target, std::int64_t least = 0,
                      std::int64_t most = std::numeric_limits<std::int64_t>::max());
Option required(Option option);

using NodeRange = std::pair<Node, Node>;
/// --nodes N or --nodes A..B.
Option nodes_option(std::string help, std::optional<NodeRange>& target,
                    Node most = std::numeric_limits<std::int32_t>::max());
Option json_option(bool& target);
Option no_crossing_option(bool& target);
inline constexpr std::int64_t max_threads = 4096;
Option threads_option(std::optional<std::int64_t>& target);

/// For help on a default that is a `scaled_limit`. `text` spells `limit`.
std::string scaled_default(const Context& context, Round limit, const std::string& text);

/// --algorithm and --without.
struct AlgorithmOptions {
  std::string name;
  std::vector<std::string> without;

  void add_to(Usage& usage, const Context& context);
};

}  // namespace pebblewalk::cli
