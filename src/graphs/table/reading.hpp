#pragma once

#include <memory>

#include "graphs/builder/graph_builder.hpp"
#include "graphs/table/table.hpp"

namespace pebblewalk::io {

struct Remark {
  Line line;
  std::string text;
};

/// One way to understand a table. It is shown every row, and accounts for every cell or objects.
/// It says nothing to the user until it is chosen.
struct TableReading {
  TableReading(Table& source, std::string_view name, std::string_view condition)
      : table(source), format(name), meaning(condition) {
    add_graph();
  }
  TableReading(const TableReading&) = delete;
  TableReading& operator=(const TableReading&) = delete;
  virtual ~TableReading() = default;

  /// Takes the table's current row. Both may throw the Remark that is their misfit.
  virtual void take() = 0;
  virtual void finish() = 0;

  /// The table cannot be read in this way, as its current row shows.
  [[noreturn]] void refuse(const std::string& cause) const { throw Remark{table.line(), cause}; }
  /// It can, but only for a user who names the format. With `advise`, we may suggest that.
  void doubt(Line line, const std::string& cause, bool advise = false) {
    if (!first_doubt) first_doubt = {line, cause};
    advisable = advisable && advise;
  }
  void note(Line line, const std::string& remark) { notes.push_back({line, remark}); }
  void note_titles(Sample titles) {
    for (const SampleRow& row : titles) note(row.line, "skipped the title " + cited(row.text));
  }
  void add_graph() { graphs.emplace_back(table.text()).order_by_number(); }
  [[nodiscard]] Graph graph() const {
    return Graph::from_edges(graphs.back().ids().size(), graphs.back().edges());
  }
  [[nodiscard]] bool fits() const { return !misfit && !first_doubt; }

  Table& table;
  std::string_view format;
  /// When it is right, as in "each row is one edge".
  std::string meaning;
  /// The rows above are titles or a header.
  Line first_line = 0;
  std::optional<Remark> misfit;
  std::optional<Remark> first_doubt;
  bool advisable = true;
  /// It knows what the table is, so no other reading counts, even if this one objects.
  bool certain = false;
  std::vector<Remark> notes;
  std::vector<GraphBuilder> graphs;
};

using Readings = std::vector<std::unique_ptr<TableReading>>;

inline constexpr std::size_t max_titles = 20;

/// One for each place that the labels may have.
Readings as_matrices(Table& table);
/// With `pruning`, only the largest component will be kept.
std::unique_ptr<TableReading> as_edge_list(Table& table, bool pruning);
/// In SIF, the kind of interaction stands between a node and its neighbours.
std::unique_ptr<TableReading> as_adjacency_list(Table& table, bool sif);

}  // namespace pebblewalk::io
