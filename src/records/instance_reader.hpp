#pragma once

#include <array>
#include <cstdint>
#include <nlohmann/json.hpp>
#include <string>
#include <vector>

#include "model/loaded.hpp"
#include "support/input/json_events.hpp"
#include "support/json_text.hpp"

namespace pebblewalk::io {

/// Reads an instance or a trace. Faults wait for `finish`, since the version, which explains them
/// better, may come last, and the file may turn out to be of another format.
class InstanceReader : public JsonListener {
 public:
  InstanceReader(const TextReader& text, bool keep_trace) : text_(text), keep_trace_(keep_trace) {}

  void hear(const JsonEvent& event) override;
  /// Whether what has been heard so far marks the file as ours.
  [[nodiscard]] bool is_instance() const;
  /// Throws InputError.
  Loaded finish();

 private:
  using Kind = JsonEvent::Kind;

  /// As a length: one value for each agent, which only `finish` knows the number of.
  static constexpr std::int64_t by_agent = -1;
  static constexpr std::size_t field_count = 21;

  /// Version 1 ignores the keys that came with version 2, unless they plainly state a problem.
  enum class KeyGroup : std::uint8_t { instance, trace, version_2 };

  struct Fault {
    Line line = 0;
    std::string cause;
  };

  /// A key of the outermost object, whose scalars lie inside `depth` arrays.
  struct Field {
    std::string_view key;
    std::size_t depth;
    /// How many values each level of arrays must hold, or 0 for any number.
    std::array<std::int64_t, 3> lengths;
    std::string_view expected;
    /// False if the scalar is of the wrong kind.
    bool (InstanceReader::*take)(const JsonEvent&);
    KeyGroup group = KeyGroup::instance;
  };
  static const std::array<Field, field_count> fields;

  [[nodiscard]] Line line_of(std::string_view key) const;
  void begin_field(const JsonEvent& event);
  void note_unknown(const JsonEvent& event);
  void require_no_misspelling() const;
  bool fits(const JsonEvent& event);
  bool fits_problem(const JsonEvent& event);
  void note_fault(const Field& field, Line line, const std::string& cause);
  void require_known_version() const;
  void settle_problem();
  void require_one_for_each_agent() const;
  void build_graph();
  void require_consistent() const;

  bool take_format(const JsonEvent& event);
  bool take_version(const JsonEvent& event);
  bool take_port(const JsonEvent& event);
  bool take_start(const JsonEvent& event);
  bool take_delay(const JsonEvent& event);
  bool take_algorithm(const JsonEvent& event);
  bool take_repair(const JsonEvent& event);
  bool take_pebble(const JsonEvent& event);
  bool take_name(const JsonEvent& event);
  bool take_coordinate(const JsonEvent& event);
  bool take_move(const JsonEvent& event);
  bool take_running(const JsonEvent& event);
  bool take_role(const JsonEvent& event);
  bool take_routine(const JsonEvent& event);
  bool take_span(const JsonEvent& event);
  bool take_helper(const JsonEvent& event);
  bool take_helper_span(const JsonEvent& event);
  bool take_note(const JsonEvent& event);
  bool take_switch(const JsonEvent& event);
  bool take_target(const JsonEvent& event);
  bool take_label(const JsonEvent& event);

  const TextReader& text_;
  bool keep_trace_;
  const Field* field_ = nullptr;
  /// Where each field begins; 0 if it is absent.
  std::array<Line, field_count> lines_{};
  /// For a field that goes `by_agent`, how many values it has.
  std::array<std::int64_t, field_count> agents_{};
  /// The first in a key of version 1, and in one of version 2.
  Fault fault_;
  Fault later_fault_;
  /// For each field, an unknown key that has nearly its name and a value of its shape.
  std::array<Fault, field_count> misspellings_{};
  /// An unknown key that is or holds a rule of a problem, and one that holds any object.
  Fault stray_rule_;
  Fault stray_object_;
  bool is_in_unknown_key_ = false;
  Json problem_ = Json::object();
  std::string format_;
  std::string version_ = "1";
  std::vector<std::uint32_t> first_port_{0};
  std::vector<Node> neighbours_;
  Instance instance_;
  Trace trace_;
};

}  // namespace pebblewalk::io
