#include "records/instance_reader.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "model/graph_access.hpp"
#include "model/limits.hpp"
#include "pebblewalk/error.hpp"
#include "records/instance_json.hpp"
#include "records/problem_json.hpp"
#include "records/unknown_keys.hpp"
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
  is_in_unknown_key_ = found == fields.end();
  if (found == fields.end() || event.kind == Kind::null ||
      (found->group == KeyGroup::trace && !keep_trace_))
    return;
  if (std::exchange(lines_.at(found - fields.begin()), event.line) == 0) {
    field_ = found;
  } else {
    note_fault(*found, event.line, "is given twice");
  }
}

void InstanceReader::note_unknown(const JsonEvent& event) {
  const std::string& key = event.path[0].key;
  if (event.kind == Kind::boolean && names_a_rule(event.path.back().key))
    stray_rule_ = {event.line, cited(key)};
  if (event.path.size() > 1 || event.kind == Kind::end || event.kind == Kind::null) return;
  if (event.kind == Kind::object) stray_object_ = {event.line, cited(key)};
  for (std::size_t index = 0; index < fields.size(); ++index) {
    const Field& field = fields.at(index);
    const bool has_shape = (event.kind == Kind::array) == (field.depth > 0) &&
                           (event.kind == Kind::object) == (field.key == "problem");
    if (has_shape && is_misspelling(key, field.key))
      misspellings_.at(index) = {event.line, cited(key)};
  }
}

// Other keys are the user's own, but these would change the verdict if they were read.
void InstanceReader::require_no_misspelling() const {
  for (std::size_t index = 0; index < fields.size(); ++index) {
    const std::string_view key = fields.at(index).key;
    const Fault& slip = misspellings_.at(index);
    const bool matters = fields.at(index).group == KeyGroup::version_2
                             ? version_ != "1"
                             : is_any_of(key, {"starts", "delay", "algorithm", "without", "pebbles",
                                               "moves", "running"});
    if (slip.line != 0 && lines_.at(index) == 0 && matters)
      text_.fail(slip.line, fmt::format("there is no key {}; is \"{}\" meant?", slip.cause, key));
  }
  const bool lacks_problem = version_ != "1" && line_of("problem") == 0;
  const Fault& stray = stray_rule_.line == 0 && lacks_problem ? stray_object_ : stray_rule_;
  if (stray.line == 0) return;
  text_.fail(stray.line,
             "there is no key " + stray.cause +
                 R"(; rules such as "may_cross" belong in "problem", with "version": 2)");
}

void InstanceReader::note_fault(const Field& field, Line line, const std::string& cause) {
  Fault& first = field.group == KeyGroup::version_2 ? later_fault_ : fault_;
  if (first.cause.empty()) first = {line, fmt::format("\"{}\" {}", field.key, cause)};
}

bool InstanceReader::fits_problem(const JsonEvent& event) {
  if (event.path.size() == 1) return event.kind == Kind::object || event.kind == Kind::end;
  return event.kind != Kind::array && event.kind != Kind::object && take_switch(event);
}

bool InstanceReader::fits(const JsonEvent& event) {
  if (field_->take == &InstanceReader::take_switch) return fits_problem(event);
  const std::size_t depth = event.path.size() - 1;
  if (event.kind == Kind::end) {
    if (depth == 1 && field_->take == &InstanceReader::take_port) {
      if (first_port_.size() > max_graph_nodes)
        text_.fail(event.line, "there are more nodes than the limit");
      first_port_.push_back(static_cast<std::uint32_t>(neighbours_.size()));
    }
    const std::int64_t length = field_->lengths.at(depth);
    if (length == by_agent) agents_.at(field_ - fields.data()) = event.integer;
    return length <= 0 || length == event.integer;
  }
  if (depth > 0) {
    const std::int64_t length = field_->lengths.at(depth - 1);
    const std::uint64_t most = length == by_agent ? 2 : length;
    if (most != 0 && event.path.back().index >= most) return false;
  }
  if (depth < field_->depth) return event.kind == Kind::array;
  return event.kind != Kind::array && event.kind != Kind::object && (this->*field_->take)(event);
}

void InstanceReader::hear(const JsonEvent& event) {
  if (event.path.empty()) return;
  if (event.path.size() == 1 && event.kind != Kind::end) begin_field(event);
  if (is_in_unknown_key_ && event.path.size() <= 2) note_unknown(event);
  if (field_ == nullptr || fits(event)) return;
  std::string cause = fmt::format("must be {}", field_->expected);
  if (const auto found = event.spelling()) cause += "; found " + cited(*found);
  if (event.kind == Kind::not_finite) cause += "; found Infinity or NaN";
  note_fault(*std::exchange(field_, nullptr), event.line, cause);
}

void InstanceReader::require_known_version() const {
  if (line_of("format") != 0 && format_ != "pebblewalk") {
    text_.fail(line_of("format"),
               fmt::format("the format is {}, but an instance has \"pebblewalk\"", cited(format_)));
  }
  if (version_ != "1" && version_ != "2") {
    text_.fail(
        line_of("version"),
        fmt::format("the file is of version {}, and this program reads only versions 1 and 2",
                    cited(version_)));
  }
}

void InstanceReader::settle_problem() {
  if (version_ == "1") {
    instance_.target.reset();
    instance_.labels = {};
    if (has_a_switch(problem_)) text_.fail(line_of("problem"), R"(a "problem" needs "version": 2)");
    return;
  }
  if (!later_fault_.cause.empty()) text_.fail(later_fault_.line, later_fault_.cause);
  try {
    instance_.problem = problem_in(problem_);
  } catch (const std::invalid_argument& error) {
    text_.fail(line_of("problem"), error.what());
  }
  if (instance_.problem.agents == 1) instance_.starts[1] = instance_.starts[0];
  if (line_of("target") != 0 && instance_.problem.goal != Goal::find) {
    text_.fail(line_of("target"), R"(there is a "target", but the problem's "goal" is not "find")");
  }
  if (line_of("labels") != 0 && instance_.problem.labels == 0) {
    text_.fail(line_of("labels"), R"(there are "labels", but the problem has none)");
  }
}

void InstanceReader::require_one_for_each_agent() const {
  const int agents = instance_.problem.agents;
  for (std::size_t index = 0; index < fields.size(); ++index) {
    const Field& field = fields.at(index);
    const bool is_read =
        lines_.at(index) != 0 && (field.group != KeyGroup::version_2 || version_ != "1");
    if (!is_read || field.lengths[0] != by_agent || agents_.at(index) == agents) continue;
    text_.fail(lines_.at(index),
               agents == 1 ? fmt::format("\"{}\" needs one entry, for the one agent", field.key)
                           : fmt::format("\"{}\" must be {}", field.key, field.expected));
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
  if (instance_.target >= nodes) {
    text_.fail(
        line_of("target"),
        fmt::format("the target is not a node: there are {}, numbered from 0", grouped(nodes)));
  }
  const auto require_spans = [&](std::string_view key, const std::vector<RoutineSpan>& spans,
                                 std::string_view list, std::size_t entries) {
    const auto is_listed = [&](const RoutineSpan& span) { return span.routine < entries; };
    if (std::ranges::all_of(spans, is_listed) &&
        std::ranges::is_sorted(spans, {}, &RoutineSpan::from))
      return;
    text_.fail(line_of(key),
               fmt::format(R"("{}" must be in order, and name entries of "{}")", key, list));
  };
  for (const int agent : {0, 1}) {
    require_spans("spans", trace_.spans.at(agent), "routines", trace_.routines.size());
    require_spans("helper_spans", trace_.helper_spans.at(agent), "helper_names",
                  trace_.helpers.size());
    if (!std::ranges::is_sorted(trace_.notes.at(agent), {}, &AgentNote::at)) {
      text_.fail(line_of("agent_notes"), R"("agent_notes" must be in order)");
    }
  }
}

Loaded InstanceReader::finish() {
  require_known_version();
  if (!fault_.cause.empty()) text_.fail(fault_.line, fault_.cause);
  require_no_misspelling();
  settle_problem();
  require_one_for_each_agent();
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
