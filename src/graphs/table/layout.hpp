#pragma once

#include "graphs/table/headings.hpp"
#include "graphs/table/reading.hpp"

// What an edge list has besides edges.
namespace pebblewalk::io {

struct Layout {
  /// The first row of the sample that is no title or header. It may be past the last.
  std::size_t first_row = 0;
  EndColumns ends{0, 1};
  std::optional<SampleRow> header{};
  /// The header says which columns are the ends.
  bool named = false;
};

/// These two tell the reading of each guess, and of each doubt.
Layout layout_of(TableReading& reading);
EndColumns ends_by_content(TableReading& reading, const Layout& layout);
/// How many of the row's ends, or names that differ in a closing number, are ends in other `rows`.
int recurring_ends(const SampleRow& row, Sample rows, EndColumns ends);

/// What the table is, if it only passes for an edge list; or "".
std::string other_table(const Table& table, const Layout& layout);
/// Doubts edges that are all the cells of a matrix in long form, with its entries in `column`.
void doubt_long_matrix(TableReading& reading, Sample body, std::size_t column);

/// The rest are for when all edges are read. This notes what contradicts SNAP's or KONECT's
/// comments.
void compare_with_comments(TableReading& reading);
/// For a first row "n m" or "n n m": adds the nodes that it declares, or else the edge. Numbers
/// that stood alone on their rows make no edge.
void settle_counts(TableReading& reading, const SampleRow& row, bool is_alone);

}  // namespace pebblewalk::io
