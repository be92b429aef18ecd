#include "python/commands.hpp"

#include <sstream>

#include "api/draw.hpp"
#include "api/place.hpp"
#include "api/sweep.hpp"
#include "cli/hunt_output.hpp"
#include "cli/report_output.hpp"
#include "cli/run_output.hpp"
#include "cli/search_options.hpp"

namespace pebblewalk::python {
namespace {

std::shared_ptr<const Trace> subject_of(Instance instance, Trace moves = {}) {
  moves.instance = std::move(instance);
  return std::make_shared<const Trace>(std::move(moves));
}

class Commands {
 public:
  Commands(const Catalogue& catalogue, const Keywords& keywords, const Feedback& feedback)
      : catalogue_(catalogue),
        keywords_(keywords),
        feedback_(feedback),
        context_{"pebblewalk", catalogue, text_, text_} {}

  Answer read() {
    api::InstanceRequest request = keywords_.instance_request();
    request.loading.keep_trace = true;
    Loaded loaded = api::load(catalogue_, request, feedback_);
    const bool has_moves = loaded.trace.has_value();
    return {.subject =
                subject_of(std::move(loaded.instance), std::move(loaded.trace).value_or(Trace())),
            .has_starts = loaded.has_starts,
            .has_moves = has_moves,
            .source = loaded.source};
  }

  Answer place() {
    api::ChosenInstance chosen =
        api::place(catalogue_, keywords_.instance_request(), feedback_).chosen;
    return {.subject = subject_of(std::move(chosen.instance)), .source = chosen.source};
  }

  Answer run() {
    std::ostringstream log;
    api::RunResult result = api::run(catalogue_,
                                     {.instance = keywords_.instance_request(),
                                      .max_rounds = keywords_.integer("max_rounds"),
                                      .exact_count = keywords_.has("exact_count"),
                                      .trace_file = keywords_.word("trace"),
                                      .page_file = keywords_.word("html"),
                                      .log = keywords_.has("log") ? &log : nullptr},
                                     feedback_);
    cli::print_run(context_, result);
    return {.json = api::json_of(result),
            .text = text_.str(),
            .log = log.str(),
            .save_error = result.save_error,
            .subject = subject_of(std::move(result.chosen.instance)),
            .source = result.chosen.source};
  }

  Answer check() {
    const std::string& source = keywords_.sources().at(0);
    api::CheckedTrace result =
        api::check(source, keywords_.has("no_crossing"), *keywords_.loading().texts);
    cli::print_check(context_, source, result);
    return {.json = api::json_of(result),
            .text = text_.str(),
            .subject = std::make_shared<const Trace>(std::move(result.trace)),
            .has_moves = true,
            .source = source};
  }

  Answer verify() {
    api::VerifyRequest request{keywords_.search_request(),
                               {.checkpoint = keywords_.word("checkpoint"),
                                .however_long = keywords_.has("however_long")}};
    if (keywords_.has("shard")) request.job.shard = cli::parse_shard(keywords_.word("shard"));
    const auto result = api::verify(catalogue_, request, feedback_);
    return result ? reported(*result) : Answer();
  }

  Answer merge() {
    return reported(api::merge(keywords_.sources(), keywords_.word("counterexample"),
                               *keywords_.loading().texts));
  }

  Answer hunt() {
    api::HuntRequest request{
        keywords_.search_request(), {}, keywords_.integer("runs", 1), keywords_.word("plot")};
    if (keywords_.has("seconds")) request.seconds = cli::parse_seconds(keywords_.word("seconds"));
    const api::HuntResult result = api::hunt(catalogue_, request, feedback_);
    cli::print_hunt(context_, result);
    return {.json = api::json_of(result), .text = text_.str(), .save_error = result.save_error};
  }

  Answer sweep() {
    sweep::Plan plan{.sources = keywords_.sources(),
                     .loading = keywords_.loading(),
                     .algorithms = keywords_.words("algorithm"),
                     .without = keywords_.words("without"),
                     .delays = keywords_.integers("delay", -longest_delay, longest_delay),
                     .random_ports = keywords_.has_random_ports(),
                     .no_crossing = keywords_.has("no_crossing"),
                     .max_rounds = keywords_.integer("max_rounds"),
                     .threads = keywords_.threads()};
    if (keywords_.has("seed")) plan.seeds = keywords_.integers("seed");
    const auto [rows, csv_error, plot_error] =
        api::sweep(catalogue_,
                   {std::move(plan), keywords_.word("csv"), keywords_.word("plot"),
                    keywords_.word("size", {"nodes", "edges"}) == "edges"},
                   feedback_);
    std::ostringstream json;
    sweep::write_json(json, rows);
    sweep::write_table(text_, rows);
    text_ << sweep::summary_of(sweep::counts_of(rows));
    return {.json = json.str(),
            .text = text_.str(),
            .save_error = csv_error.empty() ? plot_error : csv_error};
  }

  Answer draw() {
    const bool is_last = keywords_.word("round") == "last";
    const api::DrawRequest request{
        .instance = keywords_.instance_request(),
        .file = keywords_.word("file"),
        .bare = keywords_.has("bare"),
        .round = is_last ? for_ever : keywords_.integer("round", -longest_delay, longest_delay),
        .timeline = keywords_.has("timeline"),
        .labels = keywords_.word("labels", {"all", "names", "ports", "none"}),
        .no_caption = keywords_.has("no_caption"),
        .standalone = keywords_.has("standalone"),
        .max_rounds = keywords_.integer("max_rounds")};
    return {.json = api::json_of(api::draw(catalogue_, request, feedback_))};
  }

 private:
  Answer reported(const api::VerifyResult& result) {
    cli::print_verification(context_, result);
    return {.json = api::json_of(result), .text = text_.str(), .save_error = result.save_error};
  }

  const Catalogue& catalogue_;
  const Keywords& keywords_;
  const Feedback& feedback_;
  std::ostringstream text_;
  cli::Context context_;
};

}  // namespace

Answer answer(const std::string& command, const Catalogue& catalogue, const Keywords& keywords,
              const Feedback& feedback) {
  const std::map<std::string, Answer (Commands::*)()> by_name{
      {"read", &Commands::read},   {"place", &Commands::place},   {"run", &Commands::run},
      {"check", &Commands::check}, {"verify", &Commands::verify}, {"merge", &Commands::merge},
      {"hunt", &Commands::hunt},   {"sweep", &Commands::sweep},   {"draw", &Commands::draw}};
  Commands commands(catalogue, keywords, feedback);
  return (commands.*by_name.at(command))();
}

}  // namespace pebblewalk::python
