#include "cli/options.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <string_view>
#include <utility>

#include "model/interpreter.hpp"
#include "pebblewalk/error.hpp"
#include "support/numbers.hpp"
#include "support/words.hpp"

namespace pebblewalk::cli {

std::int64_t parse_integer(const std::string& option, const std::string& text, std::int64_t least,
                           std::int64_t most) {
  std::string_view digits = text;
  const bool negative = take_prefix(digits, "-") || take_prefix(digits, "−");
  if (!negative) take_prefix(digits, "+");
  const auto magnitude = scaled_number(digits);
  if (magnitude && std::in_range<std::int64_t>(*magnitude)) {
    const std::int64_t value = static_cast<std::int64_t>(*magnitude) * (negative ? -1 : 1);
    if (least <= value && value <= most) return value;
  }
  throw InputError(
      fmt::format("{} needs a whole number from {} to {}, not '{}'", option, least, most, text));
}

Option switch_option(std::string name, std::string help, bool& target) {
  return {.name = std::move(name),
          .help = std::move(help),
          .take = [&target](const std::string& /*none*/) { target = true; },
          .values_each = 0};
}

Option text_option(std::string name, std::string value, std::string help, std::string& target) {
  const auto take = [&target, name](const std::string& text) {
    if (text.empty()) throw InputError(name + " must not be empty");
    target = text;
  };
  return {std::move(name), std::move(value), std::move(help), take};
}

Option choice_option(std::string name, std::string value, std::string help,
                     std::vector<std::string> choices, std::string& target) {
  const auto take = [&target, name, choices](const std::string& text) {
    if (std::ranges::count(choices, text) == 0) {
      throw InputError(
          fmt::format("{} takes {}, not '{}'", name, fmt::join(choices, " or "), text));
    }
    target = text;
  };
  Option option{std::move(name), std::move(value), std::move(help), take};
  option.suggestions = std::move(choices);
  return option;
}

Option list_option(std::string name, std::string value, std::string help,
                   std::vector<std::string>& target) {
  return {.name = std::move(name),
          .value = std::move(value),
          .help = std::move(help),
          .take = [&target](const std::string& text) { target.push_back(text); },
          .repeatable = true};
}

Option integer_option(std::string name, std::string value, std::string help,
                      std::optional<std::int64_t>& target, std::int64_t least, std::int64_t most) {
  const auto take = [&target, name, least, most](const std::string& text) {
    target = parse_integer(name, text, least, most);
  };
  return {std::move(name), std::move(value), std::move(help), take};
}

Option required(Option option) {
  option.required = true;
  return option;
}

Option nodes_option(std::string help, std::optional<NodeRange>& target, Node most) {
  const auto take = [&target, most](const std::string& text) {
    const std::size_t dots = text.find("..");
    const std::int64_t low =
        parse_integer("N or A in --nodes N|A..B", text.substr(0, dots), 2, most);
    const std::int64_t high =
        dots == std::string::npos
            ? low
            : parse_integer("B in --nodes A..B", text.substr(dots + 2), low, most);
    target.emplace(low, high);
  };
  return {"--nodes", "N|A..B", std::move(help), take};
}

Option json_option(bool& target) {
  return switch_option("--json", "Print the result as one JSON object", target);
}

Option no_crossing_option(bool& target) {
  return switch_option("--no-crossing", "Agents that swap the ends of an edge have failed", target);
}

Option threads_option(std::optional<std::int64_t>& target) {
  return integer_option("--threads", "T", "Threads to use (default: one for each core)", target, 1,
                        max_threads);
}

std::string scaled_default(const Context& context, Round limit, const std::string& text) {
  const Round scaled = scaled_limit(limit, context.catalogue.choose(""));
  return scaled == limit ? text : grouped(scaled) + " in Python, or else " + text;
}

void AlgorithmOptions::add_to(Usage& usage, const Context& context) {
  const std::vector<std::string> names = context.catalogue.names();
  Option algorithm = text_option(
      "--algorithm", "NAME",
      fmt::format("One of {} (default: {})", fmt::join(names, ", "), names.front()), name);
  algorithm.suggestions = names;

  std::vector<std::string> repairs;
  for (const Algorithm* each : context.catalogue.all()) {
    repairs.insert(repairs.end(), each->definition().repairs.begin(),
                   each->definition().repairs.end());
  }
  repairs.emplace_back("all");
  Option repair = list_option("--without", "REPAIR",
                              fmt::format("Switch off a repair of the algorithm ({}); repeatable",
                                          fmt::join(repairs, ", ")),
                              without);
  repair.suggestions = repairs;
  usage.options.insert(usage.options.end(), {algorithm, repair});
}

}  // namespace pebblewalk::cli
