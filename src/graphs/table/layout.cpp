#include "graphs/table/layout.hpp"

#include "graphs/table/advice.hpp"
#include "graphs/table/counts.hpp"

// Titles and headers differ from edges in that their cells are no nodes.
namespace pebblewalk::io {
namespace {

bool recurs(const SampleRow& row, std::string_view name, Sample rows, EndColumns ends) {
  const auto stem = [](std::string_view word) {
    const std::size_t length = word.find_last_not_of("0123456789") + 1;
    const bool numbered = length > 0 && length < word.size() && !real_number(word);
    return std::pair(numbered ? word.substr(0, length) : word, numbered);
  };
  return !name.empty() && any_of(rows, [&](auto& other) {
    return other.cells != row.cells &&
           (stem(other.cell(ends[0])) == stem(name) || stem(other.cell(ends[1])) == stem(name));
  });
}

bool is_lone(const SampleRow& row) { return count(row.cells, "") + 2 > std::ssize(row.cells); }

// Whether the row at `index` is a header, given that its words name these `ends`.
bool heads_edges(TableReading& reading, std::size_t index, EndColumns ends) {
  const Sample rows = reading.table.sample();
  const SampleRow& row = rows[index];
  const Sample body = rows.subspan(index + 1);
  // The words of the title "Flights from here to there" stand above no columns.
  const bool by_blanks = reading.table.separator() == blanks;
  if (!body.empty() && widest(body) < (by_blanks ? row.cells.size() : ends[1] + 1)) return false;
  // "node1 node2" and "start end" are as good edges as headers; source, from and src are not.
  const bool sure = is_any_of(row.cell(ends[0]).substr(0, 3), {"sou", "fro", "src"});
  const int recurring = recurring_ends(row, rows, ends);
  if (index == 0 && reading.table.options().header) return true;
  if (recurring == 0 && (sure || kind_of(body, ends[0]) == Cell::whole)) return true;
  const bool is_on_top = index == 0 || row.cells.size() != rows[0].cells.size();
  const bool is_header = is_on_top && !body.empty() && recurring == (sure ? 1 : 0);
  const std::string remark =
      "read " + cited(row.text) + (is_header ? " as a header" : " as an edge");
  if (is_header || (is_on_top && row.text.size() > 3)) reading.note(row.line, remark);
  return is_header;
}

std::optional<Layout> named_layout(TableReading& reading) {
  const Table& table = reading.table;
  const Sample rows = table.sample();
  for (std::size_t index = 0; index < std::min(rows.size(), max_titles); ++index) {
    const std::optional<EndColumns> ends = named_ends(rows[index]);
    if (!ends || !heads_edges(reading, index, *ends)) continue;
    const auto is_edge = [&](auto& row) {
      return recurring_ends(row, rows, *ends) >
             (row.cells.size() == rows[index].cells.size() ? 0 : 1);
    };
    // Sorting a table moves its header down among the edges. Any other table above it is no title.
    const bool is_sorted = any_of(rows.first(index), is_edge);
    if (!is_sorted) reading.note_titles(rows.first(index));
    if (is_sorted && !is_edge(rows[0]))
      reading.doubt(rows[index].line, "a second table begins here");
    return Layout{is_sorted ? 0 : index + 1, *ends, rows[index], true};
  }
  // SNAP and NumPy put the header in a comment.
  const std::string_view comment =
      table.comments().empty() ? "" : without_comment_mark(table.comments().back());
  SampleRow header;
  header.keep(RowSplitter(table.separator()).split(trimmed(comment)));
  const std::optional<EndColumns> ends = named_ends(header);
  const bool is_prose = header.cell(0).ends_with(':') || count(header.cells, "and") > 0;
  if (!ends || is_prose || header.cells.size() != rows[0].cells.size()) return {};
  const PairFacts first = facts_of(rows, 0, 1);
  if (std::ranges::max(*ends) > 1 && first.plain && first.shared && !counts_rows(rows, 0)) {
    reading.doubt(rows[0].line, cited(trimmed(comment)) + " may be prose; a header needs no mark");
  }
  return Layout{0, *ends, header, true};
}

// Whether the row is an edge, if its look tells.
std::optional<bool> is_edge(Sample rows, std::size_t index) {
  const SampleRow& row = rows[index];
  const Sample below = rows.subspan(index + 1);
  // No title or header reaches the lower half.
  const Sample lower = rows.subspan(std::max(index + 1, rows.size() / 2));
  const auto is_numeric = [&](std::size_t column) { return is_number(kind_of(lower, column)); };
  const bool has_node = recurring_ends(row, below, {0, 1}) > 0;
  const bool has_number = real_number(row.cell(0)) || real_number(row.cell(1));
  if (is_lone(row)) return has_node && !has_number;
  // pandas gives its index no name, and calls unnamed columns 0, 1, 2.
  if (row.cell(0).empty()) return false;
  const bool is_default = row.cell(0) == "0" && row.cell(1) == "1" && !has_node;
  if (row.has_numbers()) return !is_default || is_numeric(0) || is_numeric(1);
  const bool has_caption = is_caption(row.cell(0)) || is_caption(row.cell(1));
  const bool looks_right = has_number ? !has_caption : has_node;
  if (is_numeric(0) && is_numeric(1)) return looks_right && row.cells.size() == widest(lower);
  // "New York Rio" is no title if Rio is a node.
  const std::size_t surplus = row.cells.size() - std::min(widest(lower), row.cells.size());
  if (has_node || recurs(row, row.cell(1 + surplus), below, {0, 1})) return true;
  for (std::size_t column = 0; column < std::min(row.cells.size(), max_telling_columns); ++column) {
    if (kind_of(row.cell(column)) == Cell::word && is_numeric(column)) return false;
  }
  if (surplus > 0 || are_node_headings(row.cell(0), row.cell(1))) return false;
  return {};
}

// Between blanks, the gap that pandas leaves above its index is no cell.
bool heads_index(const SampleRow& row, Sample below) {
  return row.text.starts_with(' ') && row.cells.size() > 1 && counts_rows(below, 0) &&
         all_of(below, [&](auto& each) { return each.cells.size() == row.cells.size() + 1; });
}

// Skips down to the last row that is no edge, above the first that is one.
std::size_t rows_above_edges(const Table& table) {
  const Sample rows = table.sample();
  if (table.options().no_header) return std::ranges::find_if_not(rows, is_lone) - rows.begin();
  std::size_t above = 0;
  for (std::size_t index = 0; index + 1 < rows.size() && index < max_titles; ++index) {
    if (heads_index(rows[index], rows.subspan(index + 1))) return index + 1;
    const std::optional<bool> edge = is_edge(rows, index);
    if (edge == true || (is_lone(rows[index]) && index > above)) break;
    if (edge == false) above = index + 1;
  }
  return above;
}

Layout unnamed_layout(TableReading& reading) {
  const Sample rows = reading.table.sample();
  Layout layout{rows_above_edges(reading.table)};
  const Sample top = rows.first(layout.first_row);
  if (top.size() == rows.size()) return layout;
  const SampleRow& next = rows[top.size()];
  if (!top.empty() && !is_lone(top.back())) {
    // Blanks cut a title too, and then only chance or R's quotes give it a word for each column.
    const SampleRow& row = top.back();
    const bool fits = row.text[0] == '"' || heads_index(row, rows.subspan(top.size())) ||
                      (row.cells.size() == next.cells.size() && !is_caption(row.cells.back()));
    if (fits || reading.table.separator() != blanks) layout.header = row;
  }
  if (top.size() != 2 || !all_of(top, is_all_counts))
    reading.note_titles(top.first(top.size() - (layout.header ? 1 : 0)));
  const bool lacks_header = top.empty() || (is_lone(top.back()) && !is_all_counts(top.back()));
  if (reading.table.options().header && lacks_header && !is_all_counts(next))
    return {top.size() + 1, layout.ends, next};
  return layout;
}

// Under the row that has a heading which the user has given, if any.
std::optional<Layout> given_layout(TableReading& reading) {
  const Sample rows = reading.table.sample();
  for (const std::string& column : reading.table.options().columns) {
    for (std::size_t at = 0; at < std::min(rows.size(), max_titles) && !whole_number(column);
         ++at) {
      if (count(rows[at].cells, column) == 0) continue;
      reading.note_titles(rows.first(at));
      return Layout{at + 1, {0, 1}, rows[at]};
    }
  }
  return {};
}

std::size_t column_called(const std::string& word, const Table& table, const Layout& layout) {
  const Sample body = table.sample().subspan(layout.first_row);
  const std::vector<std::string> headings = layout.header.value_or(SampleRow()).cells;
  const std::optional<std::uint64_t> number = whole_number(word);
  if (number && *number >= 1 && *number <= widest(body)) return *number - 1;
  if (!number && count(headings, word) == 1)
    return std::ranges::find(headings, word) - headings.begin();
  table.text().fail(table.sample()[0].line, "no one column is called " + cited(word) +
                                                "; give a heading, or a number from 1 to " +
                                                std::to_string(widest(body)));
}

}  // namespace

int recurring_ends(const SampleRow& row, Sample rows, EndColumns ends) {
  return (recurs(row, row.cell(ends[0]), rows, ends) ? 1 : 0) +
         (recurs(row, row.cell(ends[1]), rows, ends) ? 1 : 0);
}

Layout layout_of(TableReading& reading) {
  const TableOptions& options = reading.table.options();
  std::optional<Layout> named = given_layout(reading);
  if (!named && !options.no_header) named = named_layout(reading);
  Layout layout = named ? *named : unnamed_layout(reading);
  const Sample body = reading.table.sample().subspan(layout.first_row);
  if (body.empty()) return layout;
  const SampleRow header = layout.header.value_or(SampleRow());
  const auto is_wider = [&](auto& row) { return row.cells.size() > header.cells.size(); };
  if (layout.header && all_of(body, is_wider)) {
    // Row numbers have no heading in R, which quotes them, and in pandas, which leaves a gap.
    const bool before_words = kind_of(body, 1) == Cell::word && kind_of(body, 2) == Cell::word;
    const bool is_set_off = body[0].text[0] == '"' || header.text.starts_with(' ');
    if (before_words ? is_number(kind_of(body, 0)) : is_set_off && counts_rows(body, 0)) {
      layout.header->cells.emplace(layout.header->cells.begin());
      layout.ends = {layout.ends[0] + 1, layout.ends[1] + 1};
    }
    layout.named = layout.named && layout.ends != EndColumns{0, 1};
    layout.header->cells.resize(body[0].cells.size(), "?");
  }
  if (!options.columns.empty()) {
    layout.ends = {column_called(options.columns[0], reading.table, layout),
                   column_called(options.columns[1], reading.table, layout)};
    if (layout.header && !named && !options.header)
      reading.note(layout.header->line, "took this as a header");
    return layout;
  }
  const std::string other = other_table(reading.table, layout);
  reading.certain = !other.empty();
  if (reading.certain) reading.doubt(body[0].line, cited(body[0].text) + " may be from " + other);
  if (!reading.certain && is_labelled_matrix(body) && !options.no_header) {
    reading.certain = true;
    reading.doubt(body[0].line, cited(body[0].text) + " may be the labels of a matrix" +
                                    header_advice("a header"));
  }
  if (!layout.named) layout.ends = ends_by_content(reading, layout);
  return layout;
}

}  // namespace pebblewalk::io
