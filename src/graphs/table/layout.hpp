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
/// Whether the rows below the first make a square of mostly zeros, or of zeros and ones.
bool is_labelled_matrix(Sample rows);
/// Doubts edges that are all the cells of a matrix in long form, with its entries in `column`.
void doubt_long_matrix(TableReading& reading, Sample body, std::size_t column);

}  // namespace pebblewalk::io
