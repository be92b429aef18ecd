#include "api/check.hpp"

#include "cli/commands/commands.hpp"
#include "cli/options.hpp"
#include "cli/run_output.hpp"

namespace pebblewalk::cli {
namespace {

class CheckCommand final : public Command {
 public:
  Usage usage(const Context& /*context*/) override {
    return {"check",
            "Judge a trace, whoever made it, with code that the simulator does not share",
            {"check run.json"},
            {required(text_option("TRACE", "", "A trace file, or - for standard input", source_)),
             no_crossing_option(no_crossing_), json_option(json_)}};
  }

  Exit run(const Context& context) override {
    const api::CheckedTrace result = api::check(source_, no_crossing_);
    if (json_) {
      context.out << api::json_of(result);
    } else {
      print_check(context, source_, result);
    }
    return exit_code(result.outcome.verdict);
  }

 private:
  std::string source_;
  bool no_crossing_ = false;
  bool json_ = false;
};

}  // namespace

std::unique_ptr<Command> check_command() { return std::make_unique<CheckCommand>(); }

}  // namespace pebblewalk::cli
