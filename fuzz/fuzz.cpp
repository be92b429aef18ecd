// One libFuzzer program for all parsers. PEBBLEWALK_FUZZ names a format, or a key of `own_targets`.
// A parser may accept its input or throw InputError; anything else is a finding.

#include <algorithm>
#include <cstdint>
#include <cstdlib>
#include <functional>
#include <map>
#include <sstream>
#include <string>
#include <string_view>

#include "graphs/generators/generator.hpp"
#include "graphs/load.hpp"
#include "graphs/node_names.hpp"
#include "pebblewalk/check.hpp"
#include "pebblewalk/error.hpp"
#include "records/instance_json.hpp"
#include "records/report_json.hpp"

namespace pebblewalk {
namespace {

using Target = std::function<void(std::string_view)>;

// Whatever is read must be written as JSON that reads back the same.
void require_round_trip(const Instance& instance) {
  constexpr Node max_worth_the_time = 1000;
  if (instance.graph.nodes() < 2 || instance.graph.nodes() > max_worth_the_time) return;
  std::ostringstream json;
  write_instance(json, instance);
  try {
    if (parse_instance(json.str(), "copy") == instance) return;
  } catch (const InputError&) {
    std::abort();
  }
  std::abort();
}

Target graph_target(const std::string& format) {
  return [format](std::string_view bytes) {
    const Notes ignore = [](const std::string& /*note*/) {};
    const Loaded loaded = parse_graph(
        bytes, "input",
        {.format = format, .largest_component = bytes.size() % 2 == 0, .notes = ignore});
    require_round_trip(loaded.instance);
    io::find_node(loaded, "node", ignore);
  };
}

void fuzz_trace(std::string_view bytes) { check(parse_trace(bytes, "input")); }

// Sizes within the limits can still take minutes to build, so only the text is parsed.
void fuzz_generator(std::string_view bytes) {
  if (bytes.find(':') != std::string_view::npos) generators::Generator{std::string(bytes)};
}

// The checksum is tested last, so that changed bytes still reach all of the parser.
void fuzz_checkpoint(std::string_view bytes) {
  const bool is_report = bytes.find("-report") != std::string_view::npos;
  conclusion_of(
      parse_report(bytes, "input", is_report ? ReportKind::report : ReportKind::checkpoint));
}

Target chosen_target() {
  const std::map<std::string, Target> own_targets{
      {"checkpoint", fuzz_checkpoint},
      {"detect", graph_target("")},
      {"generator", fuzz_generator},
      {"trace", fuzz_trace},
  };
  const char* const variable =
      std::getenv("PEBBLEWALK_FUZZ");  // NOLINT(concurrency-mt-unsafe): one thread.
  const std::string name = variable == nullptr ? "detect" : variable;
  if (own_targets.contains(name)) return own_targets.at(name);
  const std::vector<std::string> formats = format_names();
  if (std::ranges::count(formats, name) == 0) throw InputError("there is no fuzz target " + name);
  return graph_target(name);
}

}  // namespace
}  // namespace pebblewalk

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer fixes the name.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  static const pebblewalk::Target target = pebblewalk::chosen_target();
  try {
    target({reinterpret_cast<const char*>(data), size});
  } catch (const pebblewalk::InputError&) {
    return 0;
  }
  return 0;
}
