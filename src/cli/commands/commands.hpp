#pragma once

#include <memory>
#include <string>
#include <vector>

#include "cli/command.hpp"

namespace pebblewalk::cli {

std::unique_ptr<Command> info_command();
std::unique_ptr<Command> place_command();
std::unique_ptr<Command> run_command();
std::unique_ptr<Command> check_command();
std::unique_ptr<Command> verify_command();
std::unique_ptr<Command> merge_command();
std::unique_ptr<Command> hunt_command();
std::unique_ptr<Command> impossibility_command();
std::unique_ptr<Command> certify_command();
std::unique_ptr<Command> draw_command();
std::unique_ptr<Command> sweep_command();

/// Every command, in the order in which help lists them.
std::vector<std::unique_ptr<Command>> all_commands();

/// Parses the arguments, which do not include the program's name, and runs the command.
Exit dispatch(const Context& context, const std::vector<std::string>& arguments);

}  // namespace pebblewalk::cli
