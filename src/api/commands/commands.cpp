#include "api/commands/commands.hpp"

#include <array>
#include <stdexcept>

#include "pebblewalk/files.hpp"

namespace pebblewalk::api {

std::vector<Command> all_commands(const Catalogue& catalogue) {
  constexpr std::array makers{info_command,    place_command, run_command,  check_command,
                              verify_command,  merge_command, hunt_command, impossibility_command,
                              certify_command, draw_command,  sweep_command};
  std::vector<Command> commands;
  commands.reserve(makers.size());
  for (const auto make : makers) commands.push_back(make(catalogue));
  return commands;
}

Command command_named(const std::string& name, const Catalogue& catalogue) {
  if (name == "read") return read_command(catalogue);
  for (Command& command : all_commands(catalogue)) {
    if (command.name == name) return std::move(command);
  }
  throw std::out_of_range("there is no command " + name);
}

Exit exit_for(Verdict verdict) {
  if (is_success(verdict)) return Exit::done;
  return is_failure(verdict) ? Exit::failed : Exit::undecided;
}

Subject subject_of(std::shared_ptr<const Instance> instance, std::string source) {
  const Writer file = [instance](std::ostream& out) { write_instance(out, *instance); };
  return {std::move(instance), file, std::move(source)};
}

Subject subject_of(const std::shared_ptr<const Trace>& trace, std::string source) {
  return {{trace, &trace->instance},
          [trace](std::ostream& out) { write_trace(out, *trace); },
          std::move(source)};
}

}  // namespace pebblewalk::api
