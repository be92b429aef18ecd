#include <CLI/CLI.hpp>
#include <algorithm>
#include <new>

#include "cli/commands/commands.hpp"
#include "pebblewalk/error.hpp"
#include "support/invariant.hpp"
#include "support/option_names.hpp"

// The only file that includes CLI11, which is slow to compile.
namespace pebblewalk::cli {
namespace {

constexpr const char* exit_codes =
    "Exit codes: 0 explored, verified or done; 1 the algorithm failed; 2 bad input or usage;\n"
    "3 undecided, because a limit was reached; 4 an internal error.";

// CLI11 takes whatever follows an option as its value, so `--trace --json` would name a file.
void require_value(const CLI::App& app, const Option& option, const std::string& value) {
  if (!option.name.starts_with('-') || !value.starts_with('-')) return;
  const bool is_option = app.get_option_no_throw(value.substr(0, value.find('='))) != nullptr;
  if (is_option || (option.value == "FILE" && value.starts_with("--"))) {
    throw InputError(option.name + " lacks a value: '" + value + "' follows it");
  }
}

void declare(CLI::App& app, const Option& option) {
  if (option.values_each == 0) {
    app.add_flag_callback(option.name, [&option] { option.take(""); }, option.help);
    return;
  }
  const auto take_all = [&app, &option](const std::vector<std::string>& values) {
    for (const std::string& value : values) {
      // CLI11 marks the end of a short group of values with an empty one.
      if (value.empty() && &value != values.data() && option.most_values > option.values_each)
        continue;
      require_value(app, option, value);
      option.take(value);
    }
    return true;
  };
  CLI::Option* declared = app.add_option(option.name, take_all, option.help);
  declared->option_text(option.value.empty() ? " " : option.value)->required(option.required);
  if (!option.repeatable) {
    declared->type_size(option.values_each, std::max(option.values_each, option.most_values));
  } else if (option.name.starts_with('-')) {
    declared->take_all();
  } else {
    declared->expected(1, -1)->allow_extra_args();
  }
}

std::string examples_of(const Context& context, const Usage& usage) {
  std::string text = usage.examples.size() == 1 ? "Example:" : "Examples:";
  for (const std::string& example : usage.examples)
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

  const std::vector<std::unique_ptr<Command>> commands = all_commands();
  std::vector<Usage> usages;
  usages.reserve(commands.size());
  for (const auto& command : commands) {
    const Usage& usage = usages.emplace_back(command->usage(context));
    CLI::App* sub = app.add_subcommand(usage.name, usage.summary)->group("Commands");
    sub->footer(examples_of(context, usage));
    for (const Option& option : usage.options) declare(*sub, option);
  }
  app.footer("Example:\n  " + context.program + " run grid:8x8\n\n" + exit_codes);

  if (!arguments.empty() && arguments.front() == "help") {
    arguments.erase(arguments.begin());
    arguments.emplace_back("--help");
  }
  if (!arguments.empty() && !arguments.front().starts_with('-') &&
      std::ranges::count(usages, arguments.front(), &Usage::name) == 0) {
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
  for (std::size_t index = 0; index < commands.size(); ++index) {
    if (app.got_subcommand(usages[index].name)) return commands[index]->run(context);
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

}  // namespace pebblewalk::cli
