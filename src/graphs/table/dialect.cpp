#include "graphs/table/headings.hpp"
#include "graphs/table/row_splitter.hpp"

// The separator is chosen first and once. A bad row is then refused, and not explained away by
// another separator.
namespace pebblewalk::io {
namespace {

// Whether the first two cells are names with no other separator in them: 2 if so, and 1 if they
// hold spaces. Since names often do, blanks must have numbers or quotes to show.
int cleanness(const SampleRow& row, char separator) {
  const auto is_mixed = [](std::string_view cell) {
    const bool is_bound = real_number(cell) || cell.starts_with('(') || contains(cell, ", ");
    return cell.find_first_of(is_bound ? "\t;|" : separator_marks) != std::string_view::npos;
  };
  if (row.text[0] == '"') return 2;
  if (separator != '\t' && (is_mixed(row.cell(0)) || is_mixed(row.cell(1)))) return 0;
  if (separator != blanks) return contains(row.cell(0), " ") || contains(row.cell(1), " ") ? 1 : 2;
  const bool has_decimal_comma = real_number(row.cell(2)) && contains(row.cell(2), ",");
  return row.has_numbers() || (has_decimal_comma && row.cells.size() == 3) ? 2 : 0;
}

// Whether it accounts for other marks: by a colon, arrow or dictionary in its place, by names that
// are made alike, as in "0,0,1 0,1,1", or as a rare mark that is as frequent as in the last row.
bool explains_marks(const SampleRow& row, const SampleRow& last, char separator) {
  const auto commas = [&](std::size_t column) { return count(row.cell(column), ','); };
  const bool alike = commas(0) > 0 && (commas(0) == commas(1) || commas(0) == commas(2));
  const auto marks = count(row.text, separator);
  if (separator == ',') return false;
  if (separator != blanks) return alike || (marks > 1 && marks == count(last.text, separator));
  return row.cell(0).ends_with(':') || row.cell(1) == "--" || row.cell(2).starts_with('{') ||
         (alike && row.cell(0).find_first_not_of("0123456789,.-") == std::string::npos);
}

/// The signs of the right separator. Each decides only where those above it are equal.
struct Evidence {
  /// Up to a majority, so that a few bad rows do not count.
  std::size_t rows_cut = 0;
  /// A header names the ends; it explains other marks; names recur in rows of one width.
  std::array<bool, 3> sure{};
  bool cuts_all = false;
  int clean = 0;

  auto operator<=>(const Evidence&) const = default;
};

Evidence evidence_for(RowSplitter splitter, Sample sample) {
  const char mark = splitter.separator();
  std::vector<SampleRow> cut;
  int clean = 0;
  for (SampleRow row : sample) {
    row.keep(splitter.split(row.text));
    // Blanks do not separate "a, b", and nothing separates within quotes.
    const bool in_quotes = row.cell(0).starts_with('"') && !row.text.starts_with(R"(""")");
    const bool after_comma = is_blank(mark) && row.cell(0).ends_with(',');
    if (row.cells.size() > 1 && !in_quotes && !after_comma)
      clean += cleanness(cut.emplace_back(row), mark);
  }
  if (cut.empty()) return {};
  const std::size_t most = sample.size() / 2 + 1;
  const std::size_t explained =
      count_if(cut, [&](auto& row) { return explains_marks(row, sample.back(), mark); });
  const bool shared = cut.size() == sample.size() && facts_of(cut, 0, 1).shared;
  const std::array sure{mark != blanks && named_ends(cut[0]),
                        explained >= std::max(most, sample.size() - 1),
                        shared && cut.back().cells.size() == widest(cut)};
  return {std::min(cut.size(), most), sure, mark == blanks ? shared : cut.size() == sample.size(),
          clean};
}

}  // namespace

RowSplitter splitter_for(Sample rows, char separator, const TextReader& text) {
  const auto is_ended = [](auto& row) { return contains(",;", {&trimmed(row.text).back(), 1}); };
  // The last row of a long list may do without.
  const bool ended = all_of(rows.first(rows.size() - (rows.size() > 2 ? 1 : 0)), is_ended);
  if (separator != 0) return RowSplitter(separator, ended);
  // Of equals the last wins.
  auto best = std::pair(evidence_for(RowSplitter(blanks, ended), rows), blanks);
  bool is_contested = false;
  for (const char mark : std::string_view("|,;\t")) {
    const Evidence evidence = evidence_for(RowSplitter(mark, ended), rows);
    if (evidence.rows_cut == 0) continue;
    if (mark != '\t' && evidence.rows_cut == best.first.rows_cut) is_contested = true;
    if (evidence >= best.first) best = {evidence, mark};
  }
  const bool is_guess = is_contested && count(best.first.sure, true) == 0;
  if (is_guess) text.note(0, "took " + cited({&best.second, 1}) + " as the separator");
  return RowSplitter(best.second, ended && best.second != '\t');
}

}  // namespace pebblewalk::io
