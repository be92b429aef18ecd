
#include <filesystem>
#include <iostream>
#include <optional>
#include <span>
#include <utility>

#include "cli/crash_report.hpp"
#include "cli/dispatch.hpp"
#include "pebblewalk/main.hpp"

namespace pebblewalk {
namespace {

int run_with(std::span<const char* const> words, std::span<const Algorithm> own) {
  const std::string program =
      words.empty() ? "pebblewalk" : std::filesystem::path(words[0]).filename().string();
  const Catalogue catalogue(own);
  std::optional<cli::CrashReport> crash_report;
  if (!own.empty()) crash_report.emplace(program, catalogue);
  const auto arguments = words.subspan(words.empty() ? 0 : 1);
  return static_cast<int>(
      cli::dispatch_to_console({program}, catalogue, {arguments.begin(), arguments.end()}));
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
