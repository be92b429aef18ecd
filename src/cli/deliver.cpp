#include "cli/deliver.hpp"

#include <algorithm>

#include "api/output/rows.hpp"
#include "cli/reporter.hpp"
#include "pebblewalk/error.hpp"
#include "support/words.hpp"

namespace pebblewalk::cli {
namespace {

// `text` as one word of a POSIX shell.
std::string shell_word(std::string_view text) {
  const auto is_plain = [](char letter) {
    return is_letter(letter) || is_digit(letter) || contains("_-+.,/:@%", {&letter, 1});
  };
  if (!text.empty() && std::ranges::all_of(text, is_plain)) return std::string(text);
  std::string word = "'";
  for (const char letter : text) word += letter == '\'' ? "'\\''" : std::string(1, letter);
  return word + "'";
}

// The same for a file's name, which must not pass for an option.
std::string file_argument(const std::string& path) {
  return shell_word(path.size() > 1 && path.starts_with('-') ? "./" + path : path);
}

std::string replay_advice(const Context& context, const std::string& file) {
  if (file.empty()) return "save it with --counterexample FILE";
  return (context.invocation.empty() ? shell_word(context.program) : context.invocation) + " run " +
         file_argument(file) + " --html replay.html";
}

}  // namespace

Exit deliver(const Context& context, const api::Command& command, bool as_json) {
  const bool output_is_taken = std::ranges::any_of(command.options, [](const api::Option& option) {
    return option.is_output && option.held() == "-";
  });
  // NOLINTNEXTLINE(misc-const-correctness): the writers write to it
  std::ostream& out = output_is_taken ? context.err : context.out;
  const api::Result result = command.run({.catalogue = context.catalogue,
                                          .feedback = Reporter(context).feedback(),
                                          .log = as_json ? &context.err : &out,
                                          .prints_json = as_json});
  if (as_json) {
    if (!result.beside_json.empty()) context.err << result.beside_json << '\n';
    result.json(out);
  } else {
    (result.printed ? result.printed : result.text)(out);
  }
  if (!result.save_error.empty()) throw InputError(result.save_error);
  if (result.counterexample_file && !as_json)
    api::print_row(out, "replay", replay_advice(context, *result.counterexample_file));
  return result.code;
}

}  // namespace pebblewalk::cli
