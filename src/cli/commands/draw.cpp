#include "api/draw.hpp"

#include "cli/commands/commands.hpp"
#include "cli/graph_options.hpp"
#include "cli/reporter.hpp"

namespace pebblewalk::cli {
namespace {

class DrawCommand final : public Command {
 public:
  Usage usage(const Context& context) override {
    const auto take_round = [this](const std::string& text) {
      request_.round = text == "last" ? for_ever
                                      : parse_integer("--round, unless it is 'last',", text,
                                                      -longest_delay, longest_delay);
    };
    Usage usage{
        "draw",
        "Draw a graph, its pebbles or a round of a run, or make a replay page",
        {"draw cycle:7 -o pebbles.svg", "draw counterexample.json --round last -o fault.tex",
         "draw trace.json -o replay.html"},
        {required(text_option("-o,--output", "FILE", "Ends in .svg, .tex (TikZ), .dot or .html",
                              request_.file)),
         switch_option("--bare", "The graph alone, without pebbles or agents", request_.bare),
         {.name = "--round",
          .value = "N|last",
          .help = "The state after this round; a failure is in the last",
          .take = take_round,
          .suggestions = {"last"}},
         switch_option("--timeline", "Phases and distance against rounds, up to --round",
                       request_.timeline),
         choice_option("--labels", "WHICH", "all, names, ports or none (default: all, if they fit)",
                       {"all", "names", "ports", "none"}, request_.labels),
         switch_option("--no-caption", "Leave out the sentence and the legend",
                       request_.no_caption),
         switch_option("--standalone", "Make the .tex a whole document", request_.standalone),
         integer_option("--max-rounds", "N", "Run for at most N rounds (default: 2e7)",
                        request_.max_rounds),
         json_option(json_)}};
    instance_.add_to(usage, context);
    return usage;
  }

  Exit run(const Context& context) override {
    request_.instance = instance_.request();
    const api::DrawResult result =
        api::draw(context.catalogue, request_, Reporter(context).feedback());
    if (json_) {
      context.out << api::json_of(result);
    } else {
      context.out << "Wrote " << result.file << '.' << (result.description.empty() ? "" : " ")
                  << result.description << '\n';
    }
    return Exit::done;
  }

 private:
  InstanceOptions instance_;
  api::DrawRequest request_;
  bool json_ = false;
};

}  // namespace

std::unique_ptr<Command> draw_command() { return std::make_unique<DrawCommand>(); }

}  // namespace pebblewalk::cli
