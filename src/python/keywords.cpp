#include "python/keywords.hpp"

#include "cli/options.hpp"
#include "support/option_names.hpp"

namespace pebblewalk::python {

Keywords::Keywords(const py::dict& given, std::vector<std::string> sources, Texts texts)
    : words_(given.cast<decltype(words_)>()),
      sources_(std::move(sources)),
      texts_(std::make_shared<const Texts>(std::move(texts))) {}

std::vector<std::string> Keywords::words(const std::string& name) const {
  return has(name) ? words_.at(name) : std::vector<std::string>();
}

std::string Keywords::word(const std::string& name, const std::vector<std::string>& choices) const {
  std::string taken;
  const cli::Option option = choices.empty()
                                 ? cli::text_option(option_name(name), "", "", taken)
                                 : cli::choice_option(option_name(name), "", "", choices, taken);
  for (const std::string& given : words(name)) option.take(given);
  return taken;
}

std::vector<std::int64_t> Keywords::integers(const std::string& name, std::int64_t least,
                                             std::int64_t most) const {
  std::vector<std::int64_t> numbers;
  for (const std::string& given : words(name))
    numbers.push_back(cli::parse_integer(option_name(name), given, least, most));
  return numbers;
}

std::optional<std::int64_t> Keywords::integer(const std::string& name, std::int64_t least,
                                              std::int64_t most) const {
  const std::vector<std::int64_t> numbers = integers(name, least, most);
  return numbers.empty() ? std::nullopt : std::optional(numbers.front());
}

int Keywords::threads() const {
  return static_cast<int>(integer("threads", 1, cli::max_threads).value_or(0));
}

LoadOptions Keywords::loading() const {
  return {.format = word("format"),
          .largest_component = has("largest_component"),
          .seed = static_cast<std::uint64_t>(integer("seed").value_or(0)),
          .index = integer("index"),
          .texts = texts_};
}

api::InstanceRequest Keywords::instance_request() const {
  api::InstanceRequest request{sources_.at(0),
                               loading(),
                               {.algorithm = word("algorithm"),
                                .starts = words("starts"),
                                .delay = integer("delay", -longest_delay, longest_delay),
                                .target = word("target"),
                                .no_crossing = has("no_crossing")}};
  for (const std::int64_t label : integers("agent_labels", 1, Problem::max_labels))
    request.overrides.labels.push_back(static_cast<int>(label));
  if (has("without")) request.overrides.without = words("without");
  if (has_random_ports()) request.overrides.random_ports = request.loading.seed;
  return request;
}

api::SearchRequest Keywords::search_request() const {
  api::SearchRequest request{.sources = sources_,
                             .loading = loading(),
                             .algorithm = word("algorithm"),
                             .max_rounds = integer("max_rounds"),
                             .options = {.max_edges = integer("max_edges", 1),
                                         .without = words("without"),
                                         .sample = integer("sample", 1),
                                         .seed = loading().seed,
                                         .max_delay = integer("max_delay", 0, longest_delay),
                                         .threads = threads(),
                                         .no_crossing = has("no_crossing")},
                             .counterexample_file = word("counterexample")};
  constexpr std::int64_t max_nodes = std::numeric_limits<std::int32_t>::max();
  const auto nodes = integers("nodes", 2, max_nodes);
  if (!nodes.empty()) {
    request.nodes.emplace(
        nodes.front(),
        cli::parse_integer(option_name("nodes"), words("nodes").back(), nodes.front(), max_nodes));
  }
  return request;
}

}  // namespace pebblewalk::python
