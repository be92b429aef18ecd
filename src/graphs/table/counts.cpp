#include "graphs/table/layout.hpp"

// What an edge list says of its own size.
namespace pebblewalk::io {
namespace {

std::optional<std::uint64_t> number_after(std::string_view comment, std::string_view word) {
  const std::size_t at = comment.find(word);
  if (at == std::string_view::npos) return {};
  comment.remove_prefix(at + word.size());
  std::string digits(take_word(comment));
  std::erase(digits, ',');
  return whole_number(digits);
}

}  // namespace

void compare_with_comments(TableReading& reading) {
  GraphBuilder& builder = reading.graphs[0];
  std::optional<std::uint64_t> nodes;
  std::optional<std::uint64_t> edges;
  bool konect = false;
  for (const std::string& original : reading.table.comments()) {
    const std::string comment = lowered(original);
    std::string_view words = std::string_view(comment).substr(1);
    const std::string_view first = take_word(words);
    if (first == "asym" || first == "directed") builder.set_directed();
    if (!edges) edges = konect ? whole_number(first) : number_after(comment, "edges:");
    if (!nodes) nodes = number_after(comment, "nodes:");
    konect = konect || (comment[0] == '%' && is_any_of(first, {"sym", "asym", "bip"}));
  }
  const auto tell = [&](const std::string& declared, std::uint64_t found, bool is_short) {
    reading.note(0, "the comments declare " + declared + ", but there are " + grouped(found) +
                        (is_short ? "; the file may be truncated" : ""));
  };
  // SNAP counts an edge that it lists in both directions sometimes once and sometimes twice.
  const std::uint64_t rows = builder.edges().size();
  if (edges && edges != rows && edges != reading.graph().edges())
    tell(counted(*edges, "edge"), rows, rows < edges);
  if (nodes && nodes != builder.ids().size())
    tell(counted(*nodes, "node"), builder.ids().size(), false);
}

void settle_counts(TableReading& reading, const SampleRow& row, bool is_alone) {
  GraphBuilder& builder = reading.graphs[0];
  const IdTable& ids = builder.ids();
  const std::uint64_t nodes = whole_number(row.cell(0)).value_or(0);
  const std::uint64_t edges = whole_number(row.cells.back()).value_or(0);
  const std::uint64_t rows = builder.edges().size();
  // Numbered nodes run from 0 or 1 without a gap, and as many again may be without edges.
  std::uint64_t first = 1;
  std::uint64_t last = ids.size();
  if (const auto order = ids.all_numbers() ? ids.by_number() : std::vector<Node>();
      !order.empty()) {
    first = std::min(first, ids.number(order[0]));
    last = ids.number(order.back());
  }
  const std::uint64_t needed = last + 1 - first;
  const bool has_room =
      rows > 1 && nodes >= needed && nodes / 2 <= std::min(needed, rows + max_bare_nodes / 2);
  const SampleRow& other = reading.table.sample().back();
  const bool may_be_edge = !is_alone && ids.all_numbers() && row.cells.size() == other.cells.size();
  const auto steps_down = [&](Edge edge) { return ids.number(edge[0]) == ids.number(edge[1]) + 1; };
  // An edge matches by chance if it leads to the one node left, or begins a path that counts down.
  const bool by_chance =
      may_be_edge && row.cells.size() == 2 && nodes == needed + 1 && edges <= last;
  const std::string remark =
      cited(row.text) + " may be counts, and " + counted(rows, "row") + " follow";
  if (may_be_edge && has_room && nodes == last + 1 && all_of(builder.edges(), steps_down)) {
    if (edges == rows) reading.note(row.line, remark + ", but it is read as an edge");
  } else if (has_room && edges == rows && !by_chance) {
    reading.note(row.line, remark + ", so it is taken for them");
    for (std::uint64_t id = first; ids.all_numbers() && id < first + nodes; ++id) builder.node(id);
    return;
  } else if (has_room ? edges == rows || !may_be_edge ||
                            (nodes == needed && (edges > last + 1 || edges == nodes))
                      : !is_alone && row.cells.size() == 2 && whole_number(other.cell(2))) {
    reading.doubt(row.line, remark + "; if it is an edge, put a header above it");
  }
  if (is_alone) return;
  const Node from = builder.node(row.cell(0));
  builder.add_edge(from, builder.node(row.cell(1)));
  builder.make_last_edge_first();
}

}  // namespace pebblewalk::io
