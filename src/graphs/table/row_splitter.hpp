#pragma once

#include "graphs/table/sample.hpp"

namespace pebblewalk::io {

/// Stands for any run of spaces and tabs.
inline constexpr char blanks = ' ';
/// The other separators, the likeliest to be meant first.
inline constexpr std::string_view separator_marks = "\t;|,";

/// Whether it begins as a comment does. It is surely one if a space or nothing follows the mark.
constexpr bool is_marked(std::string_view text) {
  return text.starts_with('#') || text.starts_with('%') || text.starts_with("//");
}
bool is_comment(std::string_view text);
std::string_view without_comment_mark(std::string_view text);

/// Cuts a row into trimmed, unquoted cells. Quotes and brackets bind tighter than the separator, as
/// in NetworkX's "(0, 1) (0, 2) {'weight': 3}". Empty cells at the end, and a closing remark, go.
class RowSplitter {
 public:
  /// If `terminated`, rows end in a comma or a semicolon, as those of a pasted list do.
  explicit RowSplitter(char separator, bool terminated = false)
      : separator_(separator), terminated_(terminated) {}

  [[nodiscard]] char separator() const { return separator_; }
  /// The cells are valid until the next call, and while `row` is.
  Cells split(std::string_view row);

 private:
  [[nodiscard]] bool separates(char letter) const;
  [[nodiscard]] std::string_view without_dressing(std::string_view row) const;
  std::size_t end_of_group(std::string_view row, std::size_t open);
  std::size_t end_of_cell(std::string_view row, std::size_t from);
  std::string_view take_cell(std::string_view& row);

  char separator_;
  bool terminated_;
  std::vector<std::string_view> cells_;
  std::string unquoted_;
  /// Cleared by a group that never closes, so that a row is not searched again and again.
  bool may_group_ = true;
};

/// The splitter for these rows, of which only the text is set. A `separator` of 0 is worked out.
RowSplitter splitter_for(Sample rows, char separator, const TextReader& text);

}  // namespace pebblewalk::io
