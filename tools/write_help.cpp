// Writes the man page and the bash completion from the commands' tables of options, so that neither
// can fall behind --help.
#include <fmt/format.h>

#include <iostream>
#include <span>

#include "api/command.hpp"
#include "support/atomic_file.hpp"

namespace pebblewalk::api {
namespace {

std::string roff(std::string_view text) {
  std::string escaped = "\\&";
  for (const char letter : text) {
    if (letter == '-' || letter == '\\') escaped += '\\';
    escaped += letter == '\\' ? 'e' : letter;
  }
  return escaped;
}

void write_man_page(std::ostream& out, const std::vector<Command>& commands) {
  out << ".TH PEBBLEWALK 1 \"\" \"pebblewalk " PEBBLEWALK_VERSION
         "\"\n"
         ".ad l\n.nh\n.SH NAME\npebblewalk \\- run and verify collision-free graph exploration "
         "with pebbles\n"
         ".SH SYNOPSIS\n.B pebblewalk\n.I COMMAND\n[options]\n"
         ".SH DESCRIPTION\nTwo identical agents wake at different times in an anonymous "
         "port-labelled "
         "graph. They must visit every node and never share one, helped by coloured pebbles that "
         "an "
         "oracle has laid.\n.PP\nResults go to standard output, and notes and progress to standard "
         "error. A file named \\- is standard input or output.\n.PP\nA GRAPH is a file or a "
         "generator: path:N, cycle:N, star:N, complete:N, complete\\-bipartite:AxB, grid:WxH, "
         "lollipop:AxB, random\\-tree:N or random\\-connected:NxM.\n.SH COMMANDS\n";
  for (const Command& command : commands) {
    out << fmt::format(".SS {}\n{}.\n", command.name, roff(command.summary));
    for (const Option& option : command.options) {
      out << fmt::format(".TP\n\\fB{}\\fR \\fI{}\\fR\n{}\n", roff(option.flags(", ")),
                         roff(option.value), roff(option.help));
    }
    out << ".TP\nExamples:\n";
    for (const std::string& example : command.examples)
      out << roff("pebblewalk " + example) << "\n.br\n";
  }
  out << ".SH EXIT STATUS\n.TP\n0\nExplored, verified or done.\n.TP\n1\nThe algorithm failed.\n"
         ".TP\n2\nBad input or usage.\n.TP\n3\nUndecided: a limit was reached.\n"
         ".TP\n4\nAn internal error.\n"
         ".SH SEE ALSO\nThe manual, in share/doc/pebblewalk under the installation's prefix.\n";
}

void write_completion(std::ostream& out, const std::vector<Command>& commands) {
  std::string names;
  std::string values;
  std::string flags;
  for (const Command& command : commands) {
    names += command.name + " ";
    flags += fmt::format("      {}) words='--help", command.name);
    for (const Option& option : command.options) {
      if (!option.is_positional()) flags += " " + option.flags(" ");
      if (option.suggestions.empty()) continue;
      values += fmt::format("    '{} {}') words='{}' ;;\n", command.name, option.flags(),
                            fmt::join(option.suggestions, " "));
    }
    flags += "' ;;\n";
  }
  out << fmt::format(R"(_pebblewalk() {{
  local current=${{COMP_WORDS[COMP_CWORD]}} words=
  case "${{COMP_WORDS[1]}} ${{COMP_WORDS[COMP_CWORD - 1]}}" in
{}  esac
  if ((COMP_CWORD == 1)); then
    words='{}--help --version'
  elif [[ -z $words && $current == -* ]]; then
    case ${{COMP_WORDS[1]}} in
{}    esac
  fi
  mapfile -t COMPREPLY < <(compgen -W "$words" -- "$current")
}}
complete -o default -F _pebblewalk pebblewalk
)",
                     values, names, flags);
}

void write_help(const std::string& man_page, const std::string& completion) {
  std::vector<Command> commands = all_commands({});
  for (Command& command : commands)
    std::erase_if(command.options, [](const Option& option) { return !option.is_offered; });
  write_atomically(man_page, [&](std::ostream& out) { write_man_page(out, commands); });
  write_atomically(completion, [&](std::ostream& out) { write_completion(out, commands); });
}

}  // namespace
}  // namespace pebblewalk::api

int main(int argc, char** argv) {
  const std::span arguments(argv, argc);
  try {
    if (arguments.size() != 3) throw std::invalid_argument("usage: write_help MAN_PAGE COMPLETION");
    pebblewalk::api::write_help(arguments[1], arguments[2]);
  } catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 1;
  }
}
