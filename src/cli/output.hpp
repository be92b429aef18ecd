#pragma once

#include <initializer_list>
#include <nlohmann/json_fwd.hpp>
#include <string>
#include <string_view>

#include "cli/command.hpp"
#include "pebblewalk/instance.hpp"

namespace pebblewalk::cli {

/// Where a command that writes `files` prints its result: if one is "-", to standard error.
Context results_beside(const Context& context, std::initializer_list<std::string_view> files);

/// One row of a result for people: a label, and beside it the text.
void print_row(const Context& context, std::string_view label, std::string_view text);
/// A row, unless it is the default.
void print_problem(const Context& context, const Problem& problem);
void print_note(const Context& context, std::string_view text);

/// For a command that is printed: `text` as one word of a POSIX shell.
std::string shell_word(std::string_view text);
/// The same for a file's name, which must not pass for an option.
std::string file_argument(const std::string& path);

/// Its JSON, on one line.
std::string instance_line(const Instance& instance);

/// "12 nodes, 17 edges".
std::string size_text(const Graph& graph);
/// "starts 0 and 3, delay 2", with the target and the labels if there are any.
std::string setup_text(const Instance& instance);
/// "tandem", or "three-colour without park, cover".
std::string algorithm_text(const std::string& name, const std::vector<std::string>& without);
}  // namespace pebblewalk::cli
