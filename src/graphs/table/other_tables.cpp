#include <numeric>

#include "graphs/builder/neighbour_lists.hpp"
#include "graphs/table/advice.hpp"
#include "graphs/table/layout.hpp"

// Tables that pass for edge lists, and would give another graph. They are only recognised.
namespace pebblewalk::io {
namespace {

// Under "n m", row i has the neighbours of node i, from 1. Only in a triangle are those its edges.
bool is_metis(const Table& table) {
  const Sample rows = table.sample();
  const std::uint64_t nodes = whole_number(rows[0].cell(0)).value_or(0);
  if (nodes < 3 || (nodes == 3 && rows[0].cell(1) == "3") || rows.size() - 1 > nodes) return false;
  NeighbourLists lists;
  for (const SampleRow& row : rows.subspan(1)) {
    auto& list = lists.emplace_back();
    for (const std::string& cell : row.cells) list.push_back(whole_number(cell).value_or(0) - 1);
  }
  return lists_agree(std::move(lists), table.sample_is_whole() ? rows.size() - 1 : nodes);
}

// PyTorch Geometric's edge_index: a row of sources above a row of targets, and perhaps of weights.
bool is_sideways(Sample rows) {
  const std::size_t width = rows[0].cells.size();
  if (rows.size() < 2 || rows.size() > 3 || rows.size() >= width) return false;
  std::vector<SampleRow> columns(width);
  for (std::size_t at = 0; at < width; ++at)
    columns[at].keep(std::array{rows[0].cell(at), rows[1].cell(at)});
  const PairFacts facts = facts_of(columns, 0, 1);
  return is_any_of(rows[0].cell(0), {"source", "src", "from"}) || facts.plain ||
         (facts.simple && facts.shared && width > 4);
}

// Three or more columns of zeros and ones, or of zeros above all. An edge list comes nearest to
// that with the hub 0 of a star, but has it in only one column.
bool are_rows_of_matrix(Sample rows, std::size_t margin) {
  std::vector<std::size_t> zeros(widest(rows) + 2);
  std::size_t filled = 0;
  bool binary = true;
  for (const SampleRow& row : rows) {
    for (std::size_t column = margin; column < row.cells.size(); ++column) {
      const std::optional<double> entry = entry_of(row.cells[column]);
      if (!entry && column < margin + 2) return false;
      binary = binary && (!entry || entry == 0 || entry == 1);
      ++(entry == 0 ? zeros[column] : filled);
    }
  }
  return rows.size() > 1 && widest(rows) > margin + 2 &&
         (binary || (std::reduce(zeros.begin(), zeros.end()) >= filled && zeros[margin] > 0 &&
                     zeros[margin + 1] > 1));
}

// Its second end, as in a,"b;c", is made of names that begin rows.
bool has_list_in_cell(const SampleRow& row, Sample rows, EndColumns ends) {
  const auto is_head = [&](std::string_view name) {
    return any_of(rows, [&](auto& each) { return each.cell(ends[0]) == name; });
  };
  const std::string_view cell = row.cell(ends[1]);
  const std::size_t mark = cell.find_first_of(separator_marks);
  if (mark == std::string_view::npos || cell[0] == '(' || is_head(cell)) return false;
  RowSplitter splitter(cell[mark]);
  const Cells parts = splitter.split(cell);
  return parts.size() > 1 && all_of(parts, is_head);
}

}  // namespace

std::string other_table(const Table& table, const Layout& layout) {
  const Sample rows = table.sample().subspan(layout.first_row);
  const SampleRow& top = layout.header ? *layout.header : rows[0];
  const auto has_list = [&](auto& row) { return has_list_in_cell(row, rows, layout.ends); };
  if (any_of(rows, has_list)) return "a table with lists of nodes in its cells";
  // Room 1 and Room 2 may name the ends, or be two of a matrix's labels.
  if (layout.named && !top.cell(layout.ends[0]).ends_with('1')) return "";
  const auto has = [&](std::string_view heading) {
    return any_of(top.cells, [&](auto& cell) { return is_keyword(cell, heading); });
  };
  if (has("shared name") && (has("suid") || has("selected"))) return "Cytoscape, without the ends";
  const bool has_place = (has("x") && has("y")) || has("latitude") || has("lat");
  const bool has_label = has_place || is_any_of(top.cell(1), {"label", "name"});
  if (has_label && is_any_of(top.cell(0), {"id", "node", "name"})) return "a table of nodes";
  const auto is_entry = [](auto& row) {
    return row.cells[0][0] == '(' && real_number(row.cell(1));
  };
  if (all_of(rows, is_entry)) return "a sparse matrix, as SciPy or MATLAB shows it";
  if (!layout.header && rows.size() == 1 && rows[0].cells.size() > 3) return "a row of many edges";
  if (is_metis(table)) return "a METIS file";
  if (are_rows_of_matrix(rows, 0) || are_rows_of_matrix(rows, 1)) return "a broken matrix";
  const bool is_headed = layout.header && rows[0].cells.size() == 3;
  return !is_headed && is_sideways(rows) ? "a table with an edge in each column" : "";
}

bool is_labelled_matrix(Sample rows) {
  return rows.size() == rows[0].cells.size() + 1 && rows.size() > 4 &&
         are_rows_of_matrix(rows.subspan(1), 0);
}

// It lists every pair of nodes, or of nodes from two sides, and its zeros are no edges.
void doubt_long_matrix(TableReading& reading, Sample body, std::size_t column) {
  const auto is_zero = [&](auto& row) { return entry_of(row.cell(column)) == 0; };
  const auto zero = std::ranges::find_if(body, is_zero);
  if (zero == body.end() || all_of(body, is_zero) || counts_rows(body, column)) return;
  const std::uint64_t nodes = reading.graphs[0].ids().size();
  std::vector<bool> is_source(nodes);
  for (const Edge& edge : reading.graphs[0].edges()) is_source[edge[0]] = true;
  const std::uint64_t left = count(is_source, true);
  const bool has_sides = left > 1 && left + 1 < nodes && !facts_of(body, 0, 1).shared;
  const auto lists = [&](std::uint64_t pairs) {
    return reading.graphs[0].edges().size() >= pairs && reading.graph().edges() == pairs;
  };
  if (nodes < 3 || !(lists(nodes * (nodes - 1) / 2) || (has_sides && lists(left * (nodes - left)))))
    return;
  reading.doubt(zero->line, "every pair of nodes is listed, so " + cited(zero->cell(column)) +
                                " may mean no edge" + no_edge_advice(zero->cell(column)) +
                                "; if it does not, delete that column");
}

}  // namespace pebblewalk::io
