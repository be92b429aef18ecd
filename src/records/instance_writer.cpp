#include <array>
#include <charconv>
#include <cmath>
#include <nlohmann/json.hpp>
#include <ranges>
#include <span>
#include <string_view>

#include "pebblewalk/files.hpp"
#include "records/problem_json.hpp"
#include "support/json_text.hpp"

namespace pebblewalk {
namespace {

/// Streams one object, a key to a line.
class ObjectWriter {
 public:
  ObjectWriter(std::ostream& out, const Problem& problem)
      : out_(out), agents_(problem.agents == 1 ? 1 : 2) {
    text_ += std::to_string(version_for(problem));
    if (problem != Problem()) field("problem", problem);
  }

  template <typename T>
  void field(std::string_view key, const T& value) {
    text_ += ",\n ";
    put(key);
    text_ += ": ";
    put(value);
  }

  template <typename T>
  void field_by_agent(std::string_view key, const std::array<T, 2>& values) {
    field(key, std::span(values).first(agents_));
  }

  void finish() {
    text_ += "}\n";
    out_ << text_;
  }

 private:
  template <typename T>
  void put_number(T number) {
    std::array<char, 32> digits{};
    text_.append(digits.data(), std::to_chars(digits.begin(), digits.end(), number).ptr);
  }

  void put(std::integral auto number) { put_number(number); }
  void put(bool truth) { text_ += truth ? "true" : "false"; }
  void put(double number) { put_number(std::isfinite(number) ? number : 0); }
  void put(const Arc& arc) { put(arc.to); }
  void put(const Point& point) { put(std::array{point.x, point.y}); }
  void put(const RoutineSpan& span) { put(std::array<Round, 2>{span.from, span.routine}); }
  void put(const RoutineNote& note) { put(std::array{note.name, note.phase, note.purpose}); }
  void put(const Problem& problem) { text_ += json_text(problem_json(problem)); }
  void put(const AgentNote& note) {
    put_list(2, [&](std::size_t index) { index == 0 ? put(note.at) : put(note.text); });
  }
  void put(const std::string& text) { put(std::string_view(text)); }

  void put(Pebble pebble) {
    if (pebble == Pebble::none) {
      text_ += "null";
    } else {
      put(name_of(pebble));
    }
  }

  void put(std::string_view text) { text_ += json_string(text); }

  void put(const Graph& graph) {
    put_list(graph.nodes(), [&](std::size_t node) { put(graph.arcs(static_cast<Node>(node))); });
  }

  template <std::ranges::random_access_range List>
  void put(const List& list) {
    put_list(list.size(), [&](std::size_t index) { put(list[index]); });
  }

  template <typename PutEntry>
  void put_list(std::size_t size, PutEntry put_entry) {
    constexpr std::size_t block = 1U << 16U;
    text_ += '[';
    for (std::size_t index = 0; index < size; ++index) {
      if (index > 0) text_ += ',';
      put_entry(index);
      if (text_.size() < block) continue;
      out_ << text_;
      text_.clear();
    }
    text_ += ']';
  }

  std::ostream& out_;
  std::size_t agents_;
  std::string text_ = R"({"format": "pebblewalk", "version": )";
};

void write_fields(ObjectWriter& object, const Instance& instance) {
  if (!instance.algorithm.empty()) object.field("algorithm", instance.algorithm);
  if (!instance.without.empty()) object.field("without", instance.without);
  object.field_by_agent("starts", instance.starts);
  if (instance.target && instance.problem.goal == Goal::find)
    object.field("target", *instance.target);
  if (instance.problem.labels > 0) object.field_by_agent("labels", instance.labels);
  object.field("delay", instance.delay);
  object.field("ports", instance.graph);
  if (!instance.pebbles.empty()) object.field("pebbles", instance.pebbles);
  if (!instance.names.empty()) object.field("names", instance.names);
  if (!instance.positions.empty()) object.field("positions", instance.positions);
}

}  // namespace

void write_instance(std::ostream& out, const Instance& instance) {
  ObjectWriter object(out, instance.problem);
  write_fields(object, instance);
  object.finish();
}

void write_trace(std::ostream& out, const Trace& trace) {
  ObjectWriter object(out, trace.instance.problem);
  const auto unless_empty = [&]<typename T>(std::string_view key, const std::array<T, 2>& values) {
    if (values != std::array<T, 2>{}) object.field_by_agent(key, values);
  };
  write_fields(object, trace.instance);
  object.field_by_agent("moves", trace.moves);
  unless_empty("running", trace.running);
  unless_empty("roles", trace.roles);
  if (!trace.routines.empty()) object.field("routines", trace.routines);
  unless_empty("spans", trace.spans);
  if (!trace.helpers.empty()) object.field("helper_names", trace.helpers);
  unless_empty("helper_spans", trace.helper_spans);
  unless_empty("agent_notes", trace.notes);
  object.finish();
}

}  // namespace pebblewalk
