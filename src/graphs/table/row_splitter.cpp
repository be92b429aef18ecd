#include "graphs/table/row_splitter.hpp"

#include "graphs/formats/quoting.hpp"

namespace pebblewalk::io {
namespace {

constexpr std::size_t nowhere = std::string_view::npos;

constexpr bool opens(char letter) { return letter == '(' || letter == '[' || letter == '{'; }

std::size_t closing_bracket(std::string_view row, std::size_t open) {
  // The strings in a Python dictionary may hold anything.
  if (row.substr(open).starts_with("{'") && row.ends_with('}')) return row.size() - 1;
  for (std::size_t at = open, depth = 0; at < row.size(); ++at) {
    if (opens(row[at])) ++depth;
    if ((row[at] == ')' || row[at] == ']' || row[at] == '}') && --depth == 0) return at;
  }
  return nowhere;
}

}  // namespace

bool is_comment(std::string_view text) {
  return is_marked(text) && contains(" ", without_comment_mark(text).substr(0, 1));
}

std::string_view without_comment_mark(std::string_view text) {
  return text.substr(is_marked(text) ? std::min(text.find_first_not_of(text[0]), text.size()) : 0);
}

bool RowSplitter::separates(char letter) const {
  return separator_ == blanks ? is_blank(letter) : letter == separator_;
}

// Pasted lists have rows such as "(1, 2)," and "1 2;".
std::string_view RowSplitter::without_dressing(std::string_view row) const {
  const auto is_idle = [&](char letter) {
    return is_blank(letter) || separates(letter) ||
           (terminated_ && (letter == ';' || letter == ','));
  };
  while (!row.empty() && is_idle(row.back())) row.remove_suffix(1);
  const std::string_view bare = separator_ == ',' ? trimmed(row) : "";
  const bool wrapped = (bare.starts_with('(') || bare.starts_with('[')) &&
                       closing_bracket(bare, 0) == bare.size() - 1;
  return wrapped ? bare.substr(1, bare.size() - 2) : row;
}

std::size_t RowSplitter::end_of_group(std::string_view row, std::size_t open) {
  if (row[open] == '"') return closing_quote(row, open);
  if (!may_group_) return nowhere;
  const std::size_t close = opens(row[open]) ? closing_bracket(row, open) : row.find('\'', 1);
  // Nobody puts a tab in a name, but two cells may each hold half a pair of brackets.
  may_group_ = close != nowhere && !contains(row.substr(open, close - open), "\t");
  return may_group_ ? close : nowhere;
}

inline std::size_t RowSplitter::end_of_cell(std::string_view row, std::size_t from) {
  for (; from < row.size(); ++from) {
    if (is_digit(row[from])) continue;
    if (separates(row[from])) break;
    const std::size_t close = opens(row[from]) ? end_of_group(row, from) : nowhere;
    if (close != nowhere) from = close;
  }
  return from;
}

std::string_view RowSplitter::take_cell(std::string_view& row) {
  const std::size_t close = row[0] == '"' || row[0] == '\'' ? end_of_group(row, 0) : nowhere;
  std::size_t end = close == nowhere ? 0 : end_of_cell(row, close + 1);
  std::string_view cell;
  if (close != nowhere && trimmed(row.substr(close + 1, end - close - 1)).empty()) {
    cell = row.substr(1, close - 1);
    const std::size_t begin = unquoted_.size();
    if (contains(cell, "\"")) cell = append_unquoted(unquoted_, cell).substr(begin);
  } else {
    end = end_of_cell(row, 0);
    cell = row.substr(0, end);
    const std::size_t remark =
        cell.size() > 3 && is_digit(cell[0]) && separator_ != blanks ? cell.find(" # ") : nowhere;
    if (remark != nowhere && whole_number(trimmed(cell.substr(0, remark)))) {
      cell = cell.substr(0, remark);
      end = row.size();
    }
  }
  row.remove_prefix(std::min(end + 1, row.size()));
  return trimmed(cell);
}

Cells RowSplitter::split(std::string_view row) {
  cells_.clear();
  unquoted_.clear();
  unquoted_.reserve(row.size());
  may_group_ = true;
  const bool by_blanks = separator_ == blanks;
  for (row = without_dressing(row); !row.empty();) {
    if (is_blank(row[0]) && (by_blanks || row[0] != separator_)) {
      row.remove_prefix(1);
    } else if (by_blanks && cells_.size() > 1 && is_comment(row)) {
      break;
    } else if (const std::string_view cell = take_cell(row); !by_blanks || !cell.empty()) {
      cells_.push_back(cell);
    }
  }
  while (!cells_.empty() && cells_.back().empty()) cells_.pop_back();
  return cells_;
}

}  // namespace pebblewalk::io
