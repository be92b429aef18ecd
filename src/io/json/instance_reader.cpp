#include "io/json/instance_reader.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "io/instance_json.hpp"
#include "io/limits.hpp"
#include "model/graph_access.hpp"
#include "pebblewalk/error.hpp"
#include "support/numbers.hpp"
#include "support/words.hpp"

namespace pebblewalk::io {

Line InstanceReader::line_of(std::string_view key) const {
  return lines_.at(std::ranges::find(fields, key, &Field::key) - fields.begin());
}

bool InstanceReader::is_instance() const {
  return format_.starts_with("pebblewalk") || line_of("ports") != 0;
}

void InstanceReader::begin_field(const JsonEvent& event) {
  const std::string& key = event.path[0].key;
  const auto* const found = std::ranges::find_if(
      fields, [&](const Field& field) { return is_keyword(trimmed(key), field.key); });
  field_ = nullptr;
  if (found == fields.end() || event.kind == Kind::null || (found->of_trace && !keep_trace_))
    return;
  if (std::exchange(lines_.at(found - fields.begin()), event.line) == 0) {
    field_ = found;
  } else if (fault_.empty()) {
    fault_line_ = event.line;
    fault_ = fmt::format("\"{}\" is given twice", found->key);
  }
}

bool InstanceReader::fits(const JsonEvent& event) {
  const std::size_t depth = event.path.size() - 1;
  if (event.kind == Kind::end) {
    if (depth == 1 && field_->take == &InstanceReader::take_port) {
      if (first_port_.size() > max_graph_nodes)
        text_.fail(event.line, "there are more nodes than the limit");
      first_port_.push_back(static_cast<std::uint32_t>(neighbours_.size()));
    }
    return field_->lengths.at(depth) == 0 || field_->lengths.at(depth) == event.integer;
  }
  if (depth > 0) {
    const auto length = static_cast<std::uint64_t>(field_->lengths.at(depth - 1));
    if (length != 0 && event.path.back().index >= length) return false;
  }
  if (depth < field_->depth) return event.kind == Kind::array;
  return event.kind != Kind::array && event.kind != Kind::object && (this->*field_->take)(event);
}

void InstanceReader::hear(const JsonEvent& event) {
  if (event.path.empty()) return;
  if (event.path.size() == 1 && event.kind != Kind::end) begin_field(event);
  if (field_ == nullptr || fits(event)) return;
  if (fault_.empty()) {
    fault_line_ = event.line;
    fault_ = fmt::format("\"{}\" must be {}", field_->key, field_->expected);
    if (const auto found = event.spelling()) fault_ += "; found " + cited(*found);
    if (event.kind == Kind::not_finite) fault_ += "; found Infinity or NaN";
  }
  field_ = nullptr;
}

void InstanceReader::require_known_version() const {
  if (line_of("format") != 0 && format_ != "pebblewalk") {
    text_.fail(line_of("format"),
               fmt::format("the format is {}, but an instance has \"pebblewalk\"", cited(format_)));
  }
  if (version_ != "1") {
    text_.fail(line_of("version"),
               fmt::format("the file is of version {}, and this program reads only version 1",
                           cited(version_)));
  }
}

void InstanceReader::build_graph() {
  if (line_of("ports") == 0) text_.fail(0, "this is no instance or trace: it has no \"ports\"");
  try {
    instance_.graph = detail::GraphAccess::from_lists(std::move(first_port_), neighbours_);
  } catch (const InputError& error) {
    text_.fail(line_of("ports"), error.what());
  }
}

void InstanceReader::require_consistent() const {
  const Node nodes = instance_.graph.nodes();
  const auto require_one_each = [&](std::string_view key, std::size_t entries) {
    if (line_of(key) == 0 || entries == nodes || (entries == 0 && key != "pebbles")) return;
    text_.fail(line_of(key), fmt::format("\"{}\" needs one entry for each of the {}, and has {}",
                                         key, counted(nodes, "node"), grouped(entries)));
  };
  require_one_each("pebbles", instance_.pebbles.size());
  require_one_each("names", instance_.names.size());
  require_one_each("positions", instance_.positions.size());
  if (const Node start = std::ranges::max(instance_.starts);
      line_of("starts") != 0 && start >= nodes) {
    text_.fail(line_of("starts"),
               fmt::format("start {} is not a node: there are {}, numbered from 0", start,
                           grouped(nodes)));
  }
  const auto is_listed = [&](const RoutineSpan& span) {
    return span.routine < trace_.routines.size();
  };
  for (const std::vector<RoutineSpan>& spans : trace_.spans) {
    if (!std::ranges::all_of(spans, is_listed) ||
        !std::ranges::is_sorted(spans, {}, &RoutineSpan::from)) {
      text_.fail(line_of("spans"), R"("spans" must be in order, and name entries of "routines")");
    }
  }
}

Loaded InstanceReader::finish() {
  require_known_version();
  if (!fault_.empty()) text_.fail(fault_line_, fault_);
  build_graph();
  require_consistent();
  Loaded loaded{.instance = std::move(instance_),
                .has_starts = line_of("starts") != 0,
                .source = text_.name(),
                .format = "instance"};
  if (line_of("moves") != 0) {
    if (!loaded.has_starts) text_.fail(0, R"(a trace needs "starts" beside its "moves")");
    loaded.trace = std::move(trace_);
  }
  return loaded;
}

}  // namespace pebblewalk::io
