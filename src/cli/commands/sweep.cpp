#include "api/sweep.hpp"

#include <limits>
#include <sstream>

#include "cli/commands/commands.hpp"
#include "cli/graph_options.hpp"
#include "cli/reporter.hpp"
#include "pebblewalk/error.hpp"
#include "support/numbers.hpp"

namespace pebblewalk::cli {
namespace {

std::vector<std::string> comma_separated(const std::vector<std::string>& lists) {
  std::vector<std::string> items;
  for (const std::string& list : lists) {
    std::istringstream stream(list + ',');
    for (std::string item; std::getline(stream, item, ',');) items.push_back(item);
  }
  return items;
}

// Each item is a number or a range A..B.
std::vector<std::int64_t> listed_numbers(const std::string& option,
                                         const std::vector<std::string>& lists, std::int64_t least,
                                         std::int64_t most) {
  std::vector<std::int64_t> numbers;
  for (const std::string& item : comma_separated(lists)) {
    const std::size_t dots = item.find("..");
    const std::int64_t first = parse_integer(option, item.substr(0, dots), least, most);
    const std::int64_t last = dots == std::string::npos
                                  ? first
                                  : parse_integer(option, item.substr(dots + 2), first, most);
    if (last - first + numbers.size() >= sweep::max_runs) {
      throw InputError(option + " takes at most " + grouped(sweep::max_runs) + " values");
    }
    for (std::int64_t step = 0; step <= last - first; ++step) numbers.push_back(first + step);
  }
  return numbers;
}

class SweepCommand final : public Command {
 public:
  Usage usage(const Context& context) override {
    Option algorithms =
        list_option("--algorithm", "NAMES", "Such as tandem,bipartite, or all", algorithms_);
    algorithms.suggestions = context.catalogue.names();
    algorithms.suggestions.emplace_back("all");
    Usage usage{
        "sweep",
        "Run many graphs, algorithms, seeds and delays, for a table and a plot",
        {"sweep grid:2x2..20x20 --algorithm all --csv growth.csv --plot growth.svg",
         "sweep cycle:4..40 --ports random --seed 1..20 --delay -5,0,5"},
        {required(list_option("GRAPH", "", "Files, generators, or ranges such as grid:2x2..20x20",
                              sources_)),
         algorithms,
         list_option("--without", "REPAIRS", "Switch these off in the algorithms that have them",
                     without_),
         list_option("--delay", "LIST", "Such as 0,7 or -5..5", delays_),
         list_option("--seed", "LIST", "For random graphs and ports, such as 1..20 (default: 0)",
                     seeds_),
         choice_option("--ports", "ORDER", "file (the default) or random", {"file", "random"},
                       ports_),
         integer_option("--max-rounds", "N",
                        "Simulate each run for at most N rounds (default: " +
                            scaled_default(context, sweep::default_sweep_rounds, "10^8") + ")",
                        max_rounds_),
         text_option("--csv", "FILE", "Save one line for each run; - prints them", csv_file_),
         text_option("--plot", "FILE", "Plot rounds against size, as .svg or .tex", plot_file_),
         choice_option("--size", "WHAT", "The plot's size: nodes (the default) or edges",
                       {"nodes", "edges"}, size_),
         no_crossing_option(no_crossing_), threads_option(threads_), json_option(json_)}};
    Usage reading;
    graph_.add_to(reading);
    std::erase_if(reading.options, [](const Option& option) { return option.name == "--seed"; });
    usage.options.insert(usage.options.end(), reading.options.begin(), reading.options.end());
    return usage;
  }

  Exit run(const Context& context) override {
    const bool prints_csv = csv_file_ == "-";
    if (prints_csv && json_) throw InputError("--csv - and --json would both print; choose one");
    const auto [rows, csv_error, plot_error] = api::sweep(
        context.catalogue, {plan(), prints_csv ? "" : csv_file_, plot_file_, size_ == "edges"},
        Reporter(context).feedback());

    const sweep::Counts counts = sweep::counts_of(rows);
    if (json_) {
      sweep::write_json(context.out, rows);
    } else if (prints_csv) {
      sweep::write_csv(context.out, rows);
    } else {
      if (csv_file_.empty() || !csv_error.empty()) sweep::write_table(context.out, rows);
      context.out << sweep::summary_of(counts) << '\n';
    }
    if (!csv_error.empty()) throw InputError(csv_error);
    if (!plot_error.empty()) throw InputError(plot_error);
    if (counts.failed > 0) return Exit::failed;
    return counts.undecided > 0 ? Exit::undecided : Exit::done;
  }

 private:
  [[nodiscard]] sweep::Plan plan() const {
    sweep::Plan plan{.sources = sources_,
                     .loading = graph_.load_options(),
                     .algorithms = comma_separated(algorithms_),
                     .without = comma_separated(without_),
                     .delays = listed_numbers("--delay", delays_, -longest_delay, longest_delay),
                     .random_ports = ports_ == "random",
                     .no_crossing = no_crossing_,
                     .max_rounds = max_rounds_,
                     .threads = static_cast<int>(threads_.value_or(0))};
    if (!seeds_.empty()) {
      plan.seeds = listed_numbers("--seed", seeds_, 0, std::numeric_limits<std::int64_t>::max());
    }
    return plan;
  }

  std::vector<std::string> sources_;
  GraphOptions graph_;
  std::vector<std::string> algorithms_;
  std::vector<std::string> without_;
  std::vector<std::string> seeds_;
  std::vector<std::string> delays_;
  std::string ports_;
  std::optional<std::int64_t> max_rounds_;
  std::optional<std::int64_t> threads_;
  std::string csv_file_;
  std::string plot_file_;
  std::string size_;
  bool no_crossing_ = false;
  bool json_ = false;
};

}  // namespace

std::unique_ptr<Command> sweep_command() { return std::make_unique<SweepCommand>(); }

}  // namespace pebblewalk::cli
