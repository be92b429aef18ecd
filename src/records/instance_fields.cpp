#include <algorithm>
#include <limits>

#include "model/limits.hpp"
#include "records/instance_reader.hpp"
#include "support/words.hpp"

// What each key of an instance or trace holds.
namespace pebblewalk::io {
namespace {

bool is_within(const JsonEvent& event, std::int64_t least, std::int64_t most) {
  return event.kind == JsonEvent::Kind::integer && event.integer >= least && event.integer <= most;
}

bool is_node_index(const JsonEvent& event) { return is_within(event, 0, max_graph_nodes - 1); }

bool take_string(const JsonEvent& event, std::string& target) {
  target = event.text;
  return event.kind == JsonEvent::Kind::string;
}

template <typename T>
T& entry_at(std::vector<T>& entries, std::size_t index) {
  if (index >= entries.size()) entries.resize(index + 1);
  return entries[index];
}

bool take_into(std::array<std::vector<RoutineSpan>, 2>& spans, const JsonEvent& event) {
  RoutineSpan& span = entry_at(spans.at(event.path[1].index), event.path[2].index);
  if (event.path[3].index == 0) {
    span.from = event.integer;
    return is_within(event, 0, for_ever);
  }
  span.routine = static_cast<std::uint32_t>(event.integer);
  return is_within(event, 0, std::numeric_limits<std::uint32_t>::max());
}

}  // namespace

const std::array<InstanceReader::Field, InstanceReader::field_count> InstanceReader::fields{{
    {"format", 0, {}, "\"pebblewalk\"", &InstanceReader::take_format},
    {"version", 0, {}, "the number 1 or 2", &InstanceReader::take_version},
    {"ports", 2, {}, "one array of node indices for each node", &InstanceReader::take_port},
    {"starts", 1, {by_agent}, "an array of two node indices", &InstanceReader::take_start},
    {"delay", 0, {}, "a whole number from -10^18 to 10^18", &InstanceReader::take_delay},
    {"algorithm", 0, {}, "a string", &InstanceReader::take_algorithm},
    {"without", 1, {}, "an array of names of repairs", &InstanceReader::take_repair},
    {"pebbles",
     1,
     {},
     R"(an array of null, "red", "blue", "green" and "black")",
     &InstanceReader::take_pebble},
    {"names", 1, {}, "an array of strings", &InstanceReader::take_name},
    {"positions", 2, {0, 2}, "an array of pairs [x, y]", &InstanceReader::take_coordinate},
    {"moves",
     2,
     {by_agent},
     "two arrays of whole numbers",
     &InstanceReader::take_move,
     KeyGroup::trace},
    {"running",
     1,
     {by_agent},
     "an array of two booleans",
     &InstanceReader::take_running,
     KeyGroup::trace},
    {"roles",
     1,
     {by_agent},
     "an array of two strings",
     &InstanceReader::take_role,
     KeyGroup::trace},
    {"routines",
     2,
     {0, 3},
     "an array of [name, phase, purpose]",
     &InstanceReader::take_routine,
     KeyGroup::trace},
    {"spans",
     3,
     {by_agent, 0, 2},
     "two arrays of pairs [from, routine]",
     &InstanceReader::take_span,
     KeyGroup::trace},
    {"helper_names", 1, {}, "an array of strings", &InstanceReader::take_helper, KeyGroup::trace},
    {"helper_spans",
     3,
     {by_agent, 0, 2},
     "two arrays of pairs [from, helper]",
     &InstanceReader::take_helper_span,
     KeyGroup::trace},
    {"agent_notes",
     3,
     {by_agent, 0, 2},
     "two arrays of pairs [at, text]",
     &InstanceReader::take_note,
     KeyGroup::trace},
    {"problem",
     0,
     {},
     "an object of switches, each given once",
     &InstanceReader::take_switch,
     KeyGroup::version_2},
    {"target", 0, {}, "a node index", &InstanceReader::take_target, KeyGroup::version_2},
    {"labels",
     1,
     {by_agent},
     "an array of two labels",
     &InstanceReader::take_label,
     KeyGroup::version_2},
}};

bool InstanceReader::take_format(const JsonEvent& event) { return take_string(event, format_); }

bool InstanceReader::take_version(const JsonEvent& event) {
  version_ = event.spelling().value_or("1");
  return event.spelling().has_value();
}

bool InstanceReader::take_port(const JsonEvent& event) {
  if (neighbours_.size() >= 2 * max_graph_edges)
    text_.fail(event.line, "there are more edges than the limit");
  neighbours_.push_back(static_cast<Node>(event.integer));
  return is_node_index(event);
}

bool InstanceReader::take_start(const JsonEvent& event) {
  instance_.starts.at(event.path[1].index) = static_cast<Node>(event.integer);
  return is_node_index(event);
}

bool InstanceReader::take_delay(const JsonEvent& event) {
  instance_.delay = event.integer;
  return is_within(event, -longest_delay, longest_delay);
}

bool InstanceReader::take_algorithm(const JsonEvent& event) {
  return take_string(event, instance_.algorithm);
}

bool InstanceReader::take_repair(const JsonEvent& event) {
  return take_string(event, instance_.without.emplace_back());
}

bool InstanceReader::take_pebble(const JsonEvent& event) {
  constexpr std::array pebbles{Pebble::none, Pebble::red, Pebble::blue, Pebble::green,
                               Pebble::black};
  const auto* const found = std::ranges::find_if(pebbles, [&](Pebble pebble) {
    return event.kind == Kind::null || is_keyword(event.text, name_of(pebble));
  });
  if (found != pebbles.end()) instance_.pebbles.push_back(*found);
  return found != pebbles.end();
}

bool InstanceReader::take_name(const JsonEvent& event) {
  std::optional<std::string> name = event.spelling();
  if (name) instance_.names.push_back(std::move(*name));
  return name.has_value();
}

bool InstanceReader::take_coordinate(const JsonEvent& event) {
  Point& point = entry_at(instance_.positions, event.path[1].index);
  (event.path[2].index == 0 ? point.x : point.y) = event.real;
  return event.is_number();
}

// A number that is no port is for `check` to judge, so it must load.
bool InstanceReader::take_move(const JsonEvent& event) {
  using Range = std::numeric_limits<Port>;
  const std::int64_t port = std::clamp<std::int64_t>(event.integer, Range::min(), Range::max());
  trace_.moves.at(event.path[1].index).push_back(static_cast<Port>(port));
  return event.kind == Kind::integer;
}

bool InstanceReader::take_running(const JsonEvent& event) {
  trace_.running.at(event.path[1].index) = event.integer != 0;
  return event.kind == Kind::boolean;
}

bool InstanceReader::take_role(const JsonEvent& event) {
  return take_string(event, trace_.roles.at(event.path[1].index));
}

bool InstanceReader::take_routine(const JsonEvent& event) {
  RoutineNote& note = entry_at(trace_.routines, event.path[1].index);
  const std::array parts{&note.name, &note.phase, &note.purpose};
  return take_string(event, *parts.at(event.path[2].index));
}

bool InstanceReader::take_span(const JsonEvent& event) { return take_into(trace_.spans, event); }

bool InstanceReader::take_helper(const JsonEvent& event) {
  return take_string(event, trace_.helpers.emplace_back());
}

bool InstanceReader::take_helper_span(const JsonEvent& event) {
  return take_into(trace_.helper_spans, event);
}

bool InstanceReader::take_note(const JsonEvent& event) {
  AgentNote& note = entry_at(trace_.notes.at(event.path[1].index), event.path[2].index);
  if (event.path[3].index == 1) return take_string(event, note.text);
  note.at = event.integer;
  return is_within(event, 0, for_ever);
}

bool InstanceReader::take_switch(const JsonEvent& event) {
  const std::string& key = event.path[1].key;
  if (problem_.contains(key)) return false;
  Json& value = problem_[key];
  if (event.kind == Kind::boolean) {
    value = event.integer != 0;
  } else if (event.kind == Kind::integer) {
    value = event.integer;
  } else if (event.kind != Kind::null) {
    value = event.text;
  }
  return true;
}

bool InstanceReader::take_target(const JsonEvent& event) {
  instance_.target = static_cast<Node>(event.integer);
  return is_node_index(event);
}

bool InstanceReader::take_label(const JsonEvent& event) {
  instance_.labels.at(event.path[1].index) = static_cast<int>(event.integer);
  return is_within(event, 1, Problem::max_labels);
}

}  // namespace pebblewalk::io
