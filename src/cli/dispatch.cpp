#include "cli/dispatch.hpp"

#include <unistd.h>

#include <CLI/CLI.hpp>
#include <algorithm>
#include <iostream>
#include <new>

#include "cli/deliver.hpp"
#include "pebblewalk/error.hpp"
#include "support/invariant.hpp"
#include "support/option_names.hpp"

// The only file that includes CLI11, which is slow to compile.
namespace pebblewalk::cli {
namespace {

constexpr const char* exit_codes =
    "Exit codes: 0 explored, verified or done; 1 the algorithm failed; 2 bad input or usage;\n"
    "3 undecided, because a limit was reached; 4 an internal error.";

using Arity = api::Option::Arity;

// CLI11 takes whatever follows an option as its value, so `--trace --json` would name a file.
void require_value(const CLI::App& app, const api::Option& option, const std::string& word) {
  if (option.is_positional() || !word.starts_with('-')) return;
  const bool is_option = app.get_option_no_throw(word.substr(0, word.find('='))) != nullptr;
  if (is_option || (option.value == "FILE" && word.starts_with("--"))) {
    throw InputError(option.flags() + " lacks a value: '" + word + "' follows it");
  }
}

std::vector<api::Value> values_in(const CLI::App& app, const api::Option& option,
                                  const std::vector<std::string>& words) {
  const bool may_be_short = option.arity == Arity::by_agent && option.fewest_values < 2;
  std::vector<api::Value> values;
  for (const std::string& word : words) {
    // CLI11 marks the end of a short group of values with an empty one.
    if (word.empty() && !values.empty() && may_be_short) continue;
    require_value(app, option, word);
    std::size_t start = 0;
    for (std::size_t comma = 0;
         option.arity == Arity::list && (comma = word.find(',', start)) != std::string::npos;
         start = comma + 1) {
      values.emplace_back(word.substr(start, comma - start));
    }
    values.emplace_back(word.substr(start));
  }
  return values;
}

void declare(CLI::App& app, const api::Option& option) {
  if (option.arity == Arity::none) {
    app.add_flag_callback(option.flags(), [&option] { option.give({}); }, option.help);
    return;
  }
  const auto take_all = [&app, &option](const std::vector<std::string>& words) {
    option.give(values_in(app, option, words));
    return true;
  };
  CLI::Option* declared = app.add_option(option.flags(), take_all, option.help);
  declared->option_text(option.value.empty() ? " " : option.value)->required(option.is_required);
  if (option.arity == Arity::two) {
    declared->type_size(2);
  } else if (option.arity != Arity::many && option.arity != Arity::list) {
    declared->type_size(option.fewest_values, option.arity == Arity::by_agent ? 2 : 1);
  } else if (option.is_positional()) {
    declared->expected(1, -1)->allow_extra_args();
  } else {
    declared->take_all();
  }
}

std::string examples_of(const Context& context, const api::Command& command) {
  std::string text = command.examples.size() == 1 ? "Example:" : "Examples:";
  for (const std::string& example : command.examples)
    text += "\n  " + context.program + " " + example;
  return text;
}

// CLI11's own words, but for the two messages of its that read badly.
std::string plainly(const CLI::ParseError& error, const CLI::App& app) {
  std::string message = error.what();
  if (const auto extras = app.remaining(true);
      dynamic_cast<const CLI::ExtrasError*>(&error) != nullptr && !extras.empty()) {
    return (extras.front().starts_with('-') ? "there is no option '" : "one argument too many: '") +
           extras.front() + "'";
  }
  if (message.ends_with("missing")) return message.substr(0, message.find(':')) + " lacks a value";
  return message;
}

Exit parse_and_run(const Context& context, std::vector<std::string> arguments) {
  CLI::App app("Run and verify mobile agents that follow pebbles in anonymous graphs.",
               context.program);
  app.set_version_flag("--version", "pebblewalk " PEBBLEWALK_VERSION);
  app.require_subcommand(0, 1);
  app.get_formatter()->label("SUBCOMMAND", "COMMAND");

  const std::vector<api::Command> commands = api::all_commands(context.catalogue);
  for (const api::Command& command : commands) {
    CLI::App* sub = app.add_subcommand(command.name, command.summary)->group("Commands");
    // To declare them all would take a good part of a short command's time.
    if (std::ranges::count(arguments, command.name) == 0) continue;
    sub->footer(examples_of(context, command));
    for (const api::Option& option : command.options) {
      if (option.is_offered) declare(*sub, option);
    }
  }
  app.footer("Example:\n  " + context.program + " run grid:8x8\n\n" + exit_codes);

  if (!arguments.empty() && arguments.front() == "help") {
    arguments.erase(arguments.begin());
    arguments.emplace_back("--help");
  }
  if (!arguments.empty() && !arguments.front().starts_with('-') &&
      std::ranges::count(commands, arguments.front(), &api::Command::name) == 0) {
    throw InputError("there is no command '" + arguments.front() + "'; see '" + context.program +
                     " --help'");
  }
  std::ranges::reverse(arguments);
  try {
    app.parse(arguments);
  } catch (const CLI::Success& request) {
    app.exit(request, context.out, context.err);
    return Exit::done;
  } catch (const CLI::ParseError& error) {
    const auto chosen = app.get_subcommands();
    throw InputError(plainly(error, app) + "; see '" + context.program +
                     (chosen.empty() ? "" : " " + chosen.front()->get_name()) + " --help'");
  }
  for (const api::Command& command : commands) {
    const CLI::App* const sub = app.get_subcommand(command.name);
    if (sub->parsed()) return deliver(context, command, sub->get_option("--json")->as<bool>());
  }
  context.err << app.help();
  return Exit::bad_input;
}

Exit complain(const Context& context, const char* message, Exit code) {
  context.err << context.program << ": error: " << message << '\n';
  return code;
}

Exit admit_fault(const Context& context, const char* cause, const char* owner) {
  context.err << context.program << ": internal error: " << cause << ". This is a fault in "
              << owner << ", not in your input.\n";
  return Exit::internal_error;
}

}  // namespace

Exit dispatch(const Context& context, const std::vector<std::string>& arguments) {
  const SpellAsFlags flags;
  try {
    const Exit code = parse_and_run(context, arguments);
    if (!context.out.flush()) throw InputError("cannot write to standard output");
    return code;
  } catch (const InputError& error) {
    return complain(context, error.what(), Exit::bad_input);
  } catch (const OracleError& error) {
    return complain(context, error.what(), Exit::failed);
  } catch (const std::bad_alloc&) {
    return complain(context, "out of memory", Exit::undecided);
  } catch (const InternalError& error) {
    return admit_fault(context, error.what(), "pebblewalk");
  } catch (const std::exception& error) {
    return admit_fault(context, error.what(), "pebblewalk or in the algorithm's code");
  }
}

Exit dispatch_to_console(const api::Console& console, const Catalogue& catalogue,
                         const std::vector<std::string>& arguments) {
  const bool is_terminal = console.err == &std::cerr && isatty(STDERR_FILENO) != 0;
  return dispatch({console.program, catalogue, *console.out, *console.err, is_terminal,
                   console.invocation, console.interrupted},
                  arguments);
}

}  // namespace pebblewalk::cli
