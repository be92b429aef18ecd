#include "cli/commands/commands.hpp"

namespace pebblewalk::cli {

std::vector<std::unique_ptr<Command>> all_commands() {
  std::vector<std::unique_ptr<Command>> commands;
  commands.push_back(info_command());
  commands.push_back(place_command());
  commands.push_back(run_command());
  commands.push_back(check_command());
  commands.push_back(verify_command());
  commands.push_back(merge_command());
  commands.push_back(hunt_command());
  commands.push_back(impossibility_command());
  commands.push_back(certify_command());
  commands.push_back(draw_command());
  commands.push_back(sweep_command());
  return commands;
}

}  // namespace pebblewalk::cli
