#include <unistd.h>

#include <filesystem>
#include <iostream>
#include <optional>
#include <span>
#include <utility>

#include "cli/commands/commands.hpp"
#include "cli/crash_report.hpp"
#include "pebblewalk/main.hpp"

namespace pebblewalk {
namespace {

int run_with(std::span<const char* const> words, std::span<const Algorithm> own) {
  const cli::Context context{
      .program = words.empty() ? "pebblewalk" : std::filesystem::path(words[0]).filename().string(),
      .catalogue = Catalogue(own),
      .out = std::cout,
      .err = std::cerr,
      .err_is_terminal = isatty(STDERR_FILENO) != 0};
  std::optional<cli::CrashReport> crash_report;
  if (!own.empty()) crash_report.emplace(context.program, context.catalogue);
  const auto arguments = words.subspan(words.empty() ? 0 : 1);
  return static_cast<int>(cli::dispatch(context, {arguments.begin(), arguments.end()}));
}

}  // namespace

int run_main(int argc, const char* const* argv) {
  return run_main(argc, argv, std::vector<Definition>());
}

int run_main(int argc, const char* const* argv, Definition definition) {
  return run_main(argc, argv, std::vector<Definition>{std::move(definition)});
}

int run_main(int argc, const char* const* argv, const std::vector<Definition>& definitions) {
  try {
    const std::vector<Algorithm> own(definitions.begin(), definitions.end());
    return run_with({argv, static_cast<std::size_t>(argc)}, own);
  } catch (const std::exception& error) {
    std::cerr << "error: " << error.what() << '\n';
    return static_cast<int>(cli::Exit::bad_input);
  }
}

}  // namespace pebblewalk
