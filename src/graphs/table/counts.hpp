#pragma once

#include "graphs/table/reading.hpp"

// What an edge list says of its own size.
namespace pebblewalk::io {

/// Whether its cells are whole numbers, of which the first two are not 0.
bool is_all_counts(const SampleRow& row);

/// Contests end their input with a row such as "0 0" or "-1".
bool is_end_marker(const auto& cells) {
  return (cells[0] == "0" || cells[0] == "-1") && count(cells, cells[0]) == std::ssize(cells);
}

/// A first row "n m", "n n m" or "n m s", or the same on rows of their own. Whether it counts the
/// nodes and edges, or is an edge itself, shows only once the rows below it are read.
class CountsRow {
 public:
  /// Numbers that stood `alone` on their rows make no edge.
  CountsRow(TableReading& reading, SampleRow row, bool is_alone);

  /// Whether the first row of `body` is worth holding back as one.
  static bool may_begin(const Table& table, Sample body);

  /// Of the sample's rows below it, those that it seems to count, or else all.
  [[nodiscard]] Sample counted_rows(Sample below) const;

  /// Call before each row.
  void await_row() {
    if (reading_.graphs[0].edges().size() == next_look_) look();
  }
  /// For a row that is no edge. Returns whether it may lie past the edges that were counted.
  bool excuse_row() { return has_stray_row_ = rest_.has_value(); }
  /// Adds the nodes that it declares and returns true, or else adds it as an edge.
  bool settle();

 private:
  /// What the reading was when it had the declared edges, and more rows came.
  struct Rest {
    Line line;
    std::optional<Remark> first_doubt;
    std::size_t notes;
    std::optional<GraphBuilder> graph;
  };

  /// Numbered nodes run from 0 or 1 without a gap.
  struct Numbering {
    std::uint64_t first;
    std::uint64_t last;

    [[nodiscard]] std::uint64_t size() const { return last + 1 - first; }
  };

  void look();
  void settle_rest(Rest rest);
  [[nodiscard]] Numbering numbering() const;
  [[nodiscard]] bool has_room(Numbering ids) const;
  [[nodiscard]] bool counts_other_ids() const;
  [[nodiscard]] bool has_all_edges() const;
  [[nodiscard]] bool is_reversed() const;
  /// One that shows what an edge looks like.
  [[nodiscard]] const SampleRow& usual_row() const;
  [[nodiscard]] bool may_be_edge() const;
  [[nodiscard]] bool begins_falling_path(Numbering range) const;
  [[nodiscard]] bool may_match_by_chance(Numbering range) const;
  [[nodiscard]] bool is_odd_as_edge(Numbering range) const;
  void add_nodes_without_edges(Numbering range);

  TableReading& reading_;
  SampleRow row_;
  bool is_alone_;
  bool is_header_;
  std::uint64_t nodes_;
  std::uint64_t edges_;
  std::uint64_t next_look_ = edges_;
  std::optional<Rest> rest_;
  bool has_stray_row_ = false;
};

/// Once all edges are read: notes what contradicts SNAP's or KONECT's comments.
void compare_with_comments(TableReading& reading);

}  // namespace pebblewalk::io
