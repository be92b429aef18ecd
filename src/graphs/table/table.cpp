#include "graphs/table/table.hpp"

#include <utility>

#include "graphs/formats/quoting.hpp"
#include "graphs/table/headings.hpp"
#include "pebblewalk/error.hpp"
#include "support/option_names.hpp"

namespace pebblewalk::io {
namespace {

// These only bound memory and time. Every row is checked, in the sample or not.
constexpr std::size_t max_sample_rows = 1000;
constexpr std::size_t max_sample_bytes = 1U << 20U;
constexpr std::size_t max_comments = 100;
constexpr std::size_t max_quoted_lines = 1000;

// Where the next cell that begins with a quote does so, or npos.
std::size_t opening_quote(std::string_view row, std::size_t from) {
  for (std::size_t at = from; (at = row.find('"', at)) != std::string_view::npos; ++at) {
    const std::size_t before = at == 0 ? std::string_view::npos : row.find_last_not_of(' ', at - 1);
    if (before == std::string_view::npos || contains(separator_marks, row.substr(before, 1)))
      return at;
  }
  return std::string_view::npos;
}

std::size_t empty_cells_at_start(Cells cells) {
  return std::ranges::find_if(cells, [](auto cell) { return !cell.empty(); }) - cells.begin();
}

// In lists of neighbours, a name is followed now by a colon and now by a comma.
std::string_view without_colon(std::string_view name) {
  return name.substr(0, name.find_last_not_of(":,") + 1);
}

bool is_rule(std::string_view row) {
  return row.find_first_not_of("-+:| \t") == std::string_view::npos && contains(row, "---");
}

}  // namespace

Table::Table(TextReader& text, const TableOptions& options, char separator, bool insist)
    : text_(text), options_(options), insist_(insist) {
  if (options.header && options.no_header)
    throw InputError("give " + option_name("header") + " or " + option_name("no-header") +
                     ", not both");
  std::vector<SampleRow> lines = first_lines(separator);
  Sample rows = lines;
  while (rows.size() > 1 && is_marked(rows[0].text)) rows = rows.subspan(1);
  splitter_ = splitter_for(rows, separator, text);
  take_sample(std::move(lines));
  if (sample_.empty()) text.fail(0, "there is no graph in it, only comments or empty rows");
}

std::vector<SampleRow> Table::first_lines(char& separator) {
  std::vector<SampleRow> lines;
  for (std::size_t rows = 0, bytes = 0;
       lines.size() < 3 || (rows < max_sample_rows && bytes < max_sample_bytes);) {
    whole_ = !read_line();
    if (whole_) break;
    // Excel's way to name the separator.
    if (rows == 0 && row_.size() >= 5 && is_keyword(row_.substr(0, 4), "sep=")) {
      separator = row_[4];
      // Rows are split by bytes, which would cut such a letter, and others, in half.
      if (static_cast<unsigned char>(separator) < 0x80) continue;
      text_.fail(cited(row_) + " names a separator outside ASCII; use commas or tabs");
    }
    if (is_comment(row_) && (rows > 0 || lines.size() >= max_comments)) continue;
    rows += is_marked(row_) ? 0 : 1;
    bytes += row_.size();
    lines.push_back({line_, std::string(row_)});
  }
  return lines;
}

void Table::take_sample(std::vector<SampleRow> lines) {
  SampleRow usual;
  for (SampleRow& line : lines) {
    const Cells cells = is_comment(line.text) ? Cells() : splitter_.split(line.text);
    line.keep(cells);
    for (const std::string& cell : line.cells) ++uses_[std::string(without_colon(cell))];
    if (cells.empty() || (is_marked(line.text) && usual.line > 0 && !is_marked(usual.text)))
      continue;
    if (!is_marked(line.text)) margin_ = std::min(margin_, empty_cells_at_start(cells));
    usual = line;
  }
  for (SampleRow& line : lines) {
    row_ = line.text;
    line_ = line.line;
    cells_.reset();
    if (!line.cells.empty() && (!is_marked(row_) || is_data(usual))) {
      line.keep(cells());
      sample_.push_back(std::move(line));
    } else if (is_marked(row_) && sample_.empty()) {
      comments_.emplace_back(trimmed(row_));
    }
  }
}

// A row that begins with the mark of a comment is data if it is shaped like the `usual` row, and
// its names fit in. Among numbers they do not, nor at the top, as an edge that no other touches.
bool Table::is_data(const SampleRow& usual) {
  SampleRow row;
  row.keep(cells());
  const auto recurs = [&](std::string_view cell) {
    return uses(cell) > (replayed_ == 0 ? 1U : 0U);
  };
  const std::string_view bare = without_comment_mark(row.cell(0));
  if (row.cells.size() < 2 || (sample_.empty() && !recurs(row.cell(0)) && named_ends(row)))
    return false;
  if (row.cells.size() != usual.cells.size() && !all_of(cells().subspan(1), recurs)) return false;
  const auto is_numbered = [](auto& edge) {
    return edge.has_numbers() && whole_number(edge.cell(1));
  };
  const bool among_numbers =
      is_numbered(usual) &&
      (real_number(bare) || (!recurs(row.cell(0)) && (sample_.empty() || is_numbered(sample_[0]))));
  const bool is_below = !sample_.empty() && separator() != blanks && !contains(bare, " ");
  const bool fits =
      !among_numbers && (recurs(row.cell(0)) ||
                         (!bare.empty() && (recurs(row.cell(1)) || is_below || replayed_ > 0)));
  const bool is_unclear = fits && uses(bare) > 0;
  if (is_unclear && !insist_) {
    text_.fail(line_, cited(row.cell(0)) + " may be a node, or " + cited(bare) +
                          " commented out; quote the name, or put a space after the mark");
  }
  const bool data = fits && !is_unclear;
  if (!std::exchange(noted_.at(data ? 1 : 0), true)) {
    text_.note(line_, "read " + cited(row_) +
                          (data ? " as data; a comment needs a space after its mark"
                                : " as a comment; a name like that needs double quotes"));
  }
  return data;
}

std::size_t Table::uses(std::string_view name) const {
  const auto found = uses_.find(without_colon(name));
  return found == uses_.end() ? 0 : found->second;
}

bool Table::means_no_edge(std::string_view cell) const {
  const std::string& mark = options_.no_edge;
  return !mark.empty() &&
         (cell == mark || (real_number(mark) && real_number(mark) == real_number(cell)));
}

void Table::complete_quotes() {
  std::size_t lines = 0;
  for (std::size_t open = opening_quote(row_, 0); open != std::string_view::npos;) {
    const std::size_t close = closing_quote(row_, open);
    if (close != std::string_view::npos) {
      const std::string_view after = row_.substr(close + 1, 1);
      if (lines > 0 && after != " " && !contains(separator_marks, after))
        text_.fail(line_, "a quote is not closed");
      open = opening_quote(row_, close + 1);
      continue;
    }
    if (lines++ == 0) joined_ = row_;
    if (lines > max_quoted_lines || joined_.size() > max_sample_bytes || !text_.next_line(row_)) {
      text_.fail(line_, "a quote is not closed; the file may be truncated");
    }
    row_ = joined_.append("\n").append(row_);
  }
}

bool Table::read_line() {
  while (text_.next_line(row_)) {
    line_ = text_.line();
    if (row_.empty() || (!is_digit(row_[0]) && (trimmed(row_).empty() || is_rule(row_)))) continue;
    if (is_blank(row_[0]) && is_marked(trimmed(row_))) row_ = trimmed(row_);
    if (row_.find('"') != std::string_view::npos && !is_marked(row_)) complete_quotes();
    return true;
  }
  return false;
}

bool Table::next_row() {
  cells_.reset();
  if (replayed_ < sample_.size()) {
    line_ = sample_[replayed_].line;
    row_ = sample_[replayed_++].text;
    return true;
  }
  while (read_line()) {
    if (!is_marked(row_) || (!is_comment(row_) && is_data(sample_.back()))) return true;
    cells_.reset();
  }
  return false;
}

Cells Table::cells() {
  if (!cells_) {
    const Cells cells = splitter_.split(row_);
    cells_ = cells.subspan(std::min(margin_, empty_cells_at_start(cells)));
  }
  return *cells_;
}

}  // namespace pebblewalk::io
