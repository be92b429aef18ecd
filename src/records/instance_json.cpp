#include "records/instance_json.hpp"

#include <nlohmann/json.hpp>
#include <sstream>
#include <utility>

#include "model/validate.hpp"
#include "records/instance_reader.hpp"
#include "support/blame.hpp"
#include "support/json_text.hpp"
#include "support/words.hpp"

namespace pebblewalk {
namespace {

Loaded load_json(io::TextReader& text, bool keep_trace) {
  const std::string_view start = trimmed(text.peek(4096));
  if (start.empty()) text.fail(0, "it is empty");
  if (start[0] != '{' && start[0] != '/') {
    text.fail(0, std::string("this is no ") + (keep_trace ? "trace" : "instance") +
                     ": it is not a JSON object");
  }
  io::InstanceReader reader(text, keep_trace);
  io::stream_json(text, reader);
  return reader.finish();
}

Trace load_trace(io::TextReader text) {
  Loaded loaded = load_json(text, true);
  if (!loaded.trace) {
    text.fail(0, "this is an instance, not a trace: it has no \"moves\"; run --trace writes one");
  }
  blaming(loaded.source, [&] { require_valid(loaded.instance); });
  Trace trace = std::move(loaded.trace).value_or(Trace());
  trace.instance = std::move(loaded.instance);
  return trace;
}

}  // namespace

Instance parse_instance(std::string_view text, const std::string& source) {
  io::TextReader reader = io::TextReader::over(text, source, {});
  return load_json(reader, false).instance;
}

Json instance_as_json(const Instance& instance) {
  std::ostringstream text;
  write_instance(text, instance);
  return parse_json(text.str());
}

Trace parse_trace(std::string_view text, const std::string& source) {
  return load_trace(io::TextReader::over(text, source, {}));
}

Trace read_trace(const std::string& source) { return load_trace(io::TextReader::open(source, {})); }

}  // namespace pebblewalk
