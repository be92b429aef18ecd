#include "graphs/table/suspects.hpp"

#include "graphs/builder/look_alikes.hpp"
#include "graphs/table/advice.hpp"
#include "model/structure.hpp"

namespace pebblewalk::io {
namespace {

// pandas calls its columns 0, 1, 2 unless they have names.
bool counts_columns(const SampleRow& row) {
  std::uint64_t expected = 0;
  return all_of(row.cells, [&](auto& cell) { return cell == std::to_string(expected++); });
}

bool is_quoted(const Table& table, const std::string& name) {
  return any_of(table.sample(), [&](auto& row) { return contains(row.text, '"' + name + '"'); });
}

}  // namespace

// An unknown header, read as an edge, makes two nodes that nothing else touches. That passes if
// they look like the others, or if it makes no difference.
void doubt_first_edge(TableReading& reading, Sample body, EndColumns ends, bool pruning) {
  const GraphBuilder& builder = reading.graphs[0];
  const SampleRow& row = body[0];
  const bool is_numbered = builder.ids().all_numbers();
  if (body.size() < 2 || (is_numbered && !counts_columns(row))) return;
  const std::string advice = header_advice("a header");
  const auto touches_first = [](Edge edge) { return (edge[0] < 2) != (edge[1] < 2); };
  if (is_numbered && row.cells.size() > 2 &&
      (row.cells.size() > 3 || kind_of(body, 2) == Cell::word)) {
    reading.doubt(row.line, cited(row.text) + " counts the columns" + advice);
  } else if (any_of(builder.edges(), touches_first)) {
    if (is_numbered && reading.table.separator() == ',')
      reading.note(row.line, "read " + cited(row.text) +
                                 " as an edge, though pandas writes such a header" + advice);
    return;
  }
  const Components parts = components_of(reading.graph());
  if (parts.sizes.size() == 1 || parts.sizes[0] != 2) return;
  const bool are_letters = row.cell(0).size() == 1 && body.back().cell(0).size() == 1;
  const bool fits_in =
      is_numbered ? count_if(body.subspan(1),
                             [&](auto& edge) {
                               return edge.cell(ends[0]) == "2" || edge.cell(ends[1]) == "2";
                             }) > 0
                  : are_letters || recurring_ends(row, body, ends) > 0 || parts.sizes.size() > 2 ||
                        parts.sizes[1] == 2;
  const std::string remark = "no other edge has the nodes of " + cited(row.text) + advice;
  fits_in || pruning ? reading.note(row.line, remark) : reading.doubt(row.line, remark);
}

// A real node is seldom met in one column only, and then again and again, or as a leaf's neighbour.
void doubt_missing_end(TableReading& reading, Node node, Line line) {
  const std::vector<Edge>& edges = reading.graphs[0].edges();
  const std::string name = reading.graphs[0].ids().id(node);
  const auto uses_in = [&](std::size_t end) {
    return count_if(edges, [&](Edge edge) { return edge.at(end) == node; });
  };
  const Graph graph = reading.graph();
  const bool is_apart = graph.degree(node) == 1 && graph.degree(graph.neighbour(node, 0)) == 1;
  const std::string remark = cited(name) + " may mark a missing value" + no_edge_advice(name);
  const bool is_one_sided = uses_in(0) * uses_in(1) == 0 && graph.degree(node) > 1;
  if ((is_apart || is_one_sided) && !is_quoted(reading.table, name)) {
    reading.doubt(line, remark, true);
  } else {
    reading.note(line, "read as the name of a node, though " + remark);
  }
}

void doubt_look_alikes(TableReading& reading) {
  const auto twins = look_alikes(reading.graphs[0].ids());
  if (!twins) return;
  const auto& [one, other] = *twins;
  const std::string remark = cited(one) + " and " + cited(other) + " look alike";
  const auto is_ended = [](const std::string& name) {
    return name.ends_with(',') || name.ends_with(';');
  };
  const std::string& stray = is_ended(one) ? one : other;
  if (is_ended(one) != is_ended(other) && !is_quoted(reading.table, stray)) {
    const Sample rows = reading.table.sample();
    const auto row =
        std::ranges::find_if(rows, [&](auto& each) { return count(each.cells, stray) > 0; });
    reading.doubt(row == rows.end() ? 0 : row->line,
                  remark + ", but for a stray separator; delete it, or quote the name");
  }
  reading.note(0, remark + ", but are read as two nodes");
}

}  // namespace pebblewalk::io
