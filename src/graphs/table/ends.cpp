#include <fmt/core.h>

#include <set>

#include "graphs/table/advice.hpp"
#include "graphs/table/layout.hpp"

// Where no header names them, the ends are the first two columns, unless two others do as well.
namespace pebblewalk::io {
namespace {

// Those that hold no arrow or dictionary, and that no heading rules out.
std::vector<std::size_t> columns_for_ends(const Layout& layout, Sample body) {
  const SampleRow header = layout.header.value_or(SampleRow());
  const bool numbers_edges = is_keyword(header.cell(0), "id") && !is_edge_heading(header.cell(2)) &&
                             facts_of(body, 1, 2).shared;
  const auto has_arrow = [](auto& row) {
    return is_any_of(row.cell(1), {"-", "--", "->", "<-", "<->", "-->", "<-->", "=>", "→"});
  };
  std::vector<std::size_t> columns;
  const std::size_t width = std::min(body.back().cells.size(), max_telling_columns);
  for (std::size_t at = numbers_edges ? 1 : 0; at < width; ++at) {
    const auto has_data = [&](auto& row) { return kind_of(row.cell(at)) == Cell::data; };
    const bool is_ruled_out =
        layout.header ? is_edge_heading(header.cell(at)) : at > 1 && any_of(body, has_data);
    if (!is_ruled_out && (at != 1 || !all_of(body, has_arrow))) columns.push_back(at);
  }
  return columns.size() < 2 ? std::vector<std::size_t>{0, 1} : columns;
}

// Whether each row goes on from the end of the one before.
bool is_walk(Sample body, EndColumns ends) {
  const auto jumps = [&](auto& row, auto& next) { return row.cell(ends[1]) != next.cell(ends[0]); };
  return std::ranges::adjacent_find(body, jumps) == body.end();
}

// Whether the first end may be an index, whole or with rows left out, and `pair` the true ends.
// Along a path or a cycle, a column counts the rows and is an end all the same.
bool may_be_index(Sample body, EndColumns first, const PairFacts& usual, EndColumns pair) {
  const auto falls = [&](auto& row, auto& next) {
    return whole_number(row.cell(first[0])) >= whole_number(next.cell(first[0]));
  };
  const auto is_revisited = [&](auto& row) {
    return row.cell(pair[0]) == body.back().cell(pair[1]);
  };
  const bool rises = body.size() > 3 && std::ranges::adjacent_find(body, falls) == body.end();
  return pair[0] != first[0] && (counts_rows(body, first[0]) || (rises && !usual.plain)) &&
         (!is_walk(body, first) || (is_walk(body, pair) && any_of(body, is_revisited)));
}

// Words stand in two columns only if both hold nodes. Small numbers do so by chance, as weights, so
// they must also make a plain graph, and the first two columns must give cause for doubt.
bool is_rival(Sample body, EndColumns first, const PairFacts& usual, EndColumns pair) {
  const Cell kind = kind_of(body, pair[0]);
  const bool apart = pair[0] > first[1];
  if (kind != kind_of(body, pair[1]) || (apart && usual.shared)) return false;
  const PairFacts facts = facts_of(body, pair[0], pair[1]);
  const bool are_unlike = !usual.shared && kind_of(body, first[0]) != kind_of(body, first[1]);
  const bool repeats_less = !apart && !usual.shared && !usual.simple && facts.simple;
  if (kind == Cell::word && !apart)
    return facts.shared || repeats_less ||
           (are_unlike && facts.simple && may_be_index(body, first, usual, pair));
  const bool is_better = facts.plain || (counts_rows(body, first[0]) && !usual.plain &&
                                         (facts.shared && (facts.simple || !usual.simple)));
  if (is_better && may_be_index(body, first, usual, pair)) return true;
  if (!facts.plain || !facts.shared) return facts.plain && are_unlike && repeats_less;
  return are_unlike || (!usual.shared && !usual.plain);
}

// The pairs of columns that do as well as the first two, whose facts are `usual`.
std::vector<EndColumns> rivals_among(Sample body, std::span<const std::size_t> columns,
                                     const PairFacts& usual) {
  std::vector<EndColumns> rivals;
  for (std::size_t other = 2; other < columns.size(); ++other) {
    for (const std::size_t one : columns.first(other)) {
      if (is_rival(body, {columns[0], columns[1]}, usual, {one, columns[other]}))
        rivals.push_back({one, columns[other]});
    }
  }
  return rivals;
}

// Such rows say something of each node, and join none.
bool pairs_unlike_things(Sample body, EndColumns ends) {
  std::set<std::string_view> names;
  for (const SampleRow& row : body) names.insert({row.cell(ends[0]), row.cell(ends[1])});
  return body.size() > 1 && names.size() == 2 * body.size() &&
         kind_of(body, ends[0]) != kind_of(body, ends[1]);
}

}  // namespace

EndColumns ends_by_content(TableReading& reading, const Layout& layout) {
  const Sample body = reading.table.sample().subspan(layout.first_row);
  const SampleRow& row = body.back();
  const std::vector<std::size_t> columns = columns_for_ends(layout, body);
  EndColumns ends{columns[0], columns[1]};
  const PairFacts usual = facts_of(body, ends[0], ends[1]);
  const std::vector<EndColumns> rivals = rivals_among(body, columns, usual);
  const auto cells = [&](EndColumns pair) {
    return cited(row.cell(pair[0])) + " and " + cited(row.cell(pair[1]));
  };
  const auto shares = [&](EndColumns pair) {
    return facts_of(body, pair[0], pair[1]).shared && row.cell(pair[0]) != row.cell(pair[1]);
  };
  const bool wordy = !usual.shared && columns.size() > 2 && kind_of(body, columns[2]) == Cell::word;
  const bool is_loose = !usual.shared && (!usual.plain || (wordy && body.size() == 1));
  const bool is_measure = kind_of(body, ends[1]) == Cell::fraction && contains(row.text, ".");
  const bool is_matching = pairs_unlike_things(body, ends);
  if (wordy && count_if(rivals, shares) == 1 && rivals.back()[1] == columns[2]) {
    ends = *std::ranges::find_if(rivals, shares);
  } else if (!rivals.empty() || (is_matching && columns.size() > 2)) {
    const EndColumns rival = rivals.empty() ? EndColumns{columns[1], columns[2]} : rivals[0];
    reading.doubt(row.line, "the ends may be " + cells(rival) + ", or " + cells(ends) +
                                columns_advice(rival, ends));
  } else if (is_loose && (wordy ? reading.table.separator() == blanks : is_measure)) {
    reading.doubt(row.line,
                  cited(row.text) + " looks like measurements, or unquoted names or prose");
  } else if (is_matching) {
    reading.doubt(row.line, "no two rows share a node, so this may be a table of nodes");
  }
  const bool is_unusual = is_loose || kind_of(body, ends[0]) != kind_of(body, ends[1]);
  const bool guessed_header = layout.header && !reading.table.options().header;
  if (guessed_header) reading.note(layout.header->line, "took this as a header");
  if (guessed_header || wordy || (columns.size() > 2 && (layout.header || is_unusual)))
    reading.note(0, fmt::format("took columns {} and {} as the ends", ends[0] + 1, ends[1] + 1));
  return ends;
}

}  // namespace pebblewalk::io
