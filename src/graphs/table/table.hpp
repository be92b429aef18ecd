#pragma once

#include <array>
#include <map>

#include "graphs/load.hpp"
#include "graphs/table/row_splitter.hpp"

namespace pebblewalk::io {

/// Text in rows and cells, without comments and empty rows. The first rows are held as a sample,
/// from which readings take their layout before all rows are streamed past them.
class Table {
 public:
  /// A `separator` of 0 is detected. With `insist`, a line that may be a comment or a row is a
  /// comment. Throws InputError, as when there are no rows.
  Table(TextReader& text, const TableOptions& options, char separator, bool insist);

  /// Each of its rows has a cell.
  [[nodiscard]] Sample sample() const { return sample_; }
  [[nodiscard]] bool sample_is_whole() const { return whole_; }
  /// How many cells of the sample are `name`.
  [[nodiscard]] std::size_t uses(std::string_view name) const;
  /// Those above the first row, each with its mark.
  [[nodiscard]] const std::vector<std::string>& comments() const { return comments_; }
  [[nodiscard]] char separator() const { return splitter_.separator(); }
  [[nodiscard]] const TableOptions& options() const { return options_; }
  /// Whether the user has said that such a cell means no edge.
  [[nodiscard]] bool means_no_edge(std::string_view cell) const;
  [[nodiscard]] const TextReader& text() const { return text_; }

  /// Moves to the next row, the first at first; false at the end. The rest concern that row.
  bool next_row();
  [[nodiscard]] std::string_view row() const { return row_; }
  /// They may turn out to be none.
  Cells cells();
  /// How many separators it has, if they are marks.
  [[nodiscard]] std::size_t marks() const {
    return separator() == blanks ? 0 : count(row_, separator());
  }
  [[nodiscard]] Line line() const { return line_; }
  [[nodiscard]] bool row_is_unended() const {
    return text_.line_is_unended() && line_ == text_.line();
  }

 private:
  bool read_line();
  void complete_quotes();
  std::vector<SampleRow> first_lines(char& separator);
  void take_sample(std::vector<SampleRow> lines);
  bool is_data(const SampleRow& usual);

  TextReader& text_;
  const TableOptions& options_;
  bool insist_;
  RowSplitter splitter_{blanks};
  std::vector<SampleRow> sample_;
  std::vector<std::string> comments_;
  std::map<std::string, std::size_t, std::less<>> uses_;
  /// Columns at the left that are empty throughout the sample.
  std::size_t margin_ = std::string::npos;
  std::size_t replayed_ = 0;
  std::string_view row_;
  std::optional<Cells> cells_;
  std::string joined_;
  Line line_ = 0;
  bool whole_ = false;
  /// Whether a note has told of such a row as a comment, and as data.
  std::array<bool, 2> noted_{};
};

}  // namespace pebblewalk::io
