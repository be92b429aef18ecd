#include <set>

#include "graphs/table/headings.hpp"
#include "graphs/table/reading.hpp"

// A node and its neighbours on each row. Nearly any table can be read so, and the reading is beyond
// doubt only if it is complete: each node has one row, which lists no neighbour twice.
namespace pebblewalk::io {
namespace {

class AdjacencyList final : public TableReading {
 public:
  AdjacencyList(Table& source, bool sif)
      : TableReading(source, sif ? "sif" : "adjlist", "each row is a node and its neighbours"),
        sif_(sif) {
    const auto has_colon = [](auto& row) {
      return row.cell(0).ends_with(':') || row.cell(1) == ":";
    };
    certain = !sif && 2 * count_if(table.sample(), has_colon) > std::ssize(table.sample());
    if (table.options().header) first_line = table.sample()[0].line + 1;
  }

  void take() override {
    const Cells cells = table.cells();
    if (cells.empty()) return;
    std::string_view head = cells[0];
    const bool has_link = cells.size() > 1 && (sif_ || cells[1] == ":");
    if (!sif_ && head.ends_with(':')) {
      head.remove_suffix(1);
    } else if (certain && !has_link && cells.size() > 1) {
      // nauty puts "Graph 1, order 6." above each graph.
      if (!is_caption(head)) refuse(cited(head) + " has no colon");
      return;
    }
    if (head.empty() || (sif_ && cells.size() == 2)) refuse("the row lacks a node");
    widths_.insert(cells.size());
    // Rows of one length list each edge twice. This many show that, or it is not worth going on.
    if (++rows_ == 65'536 && advisable && !certain && widths_.size() == 1 &&
        graph().edges() == graphs.back().edges().size()) {
      doubt(table.line(), "no edge is listed at both ends");
    }
    const Node node = begin_row(head);
    add_neighbours(node, cells.subspan(has_link ? 2 : 1));
  }

  void finish() override {
    const IdTable& ids = graphs.back().ids();
    for (Node node = 0; node < nodes_.size() && !first_doubt; ++node) {
      // Names with spaces make rows of two lengths too, and a weight that is left out does.
      if (nodes_[node].has_row) continue;
      doubt(nodes_[node].first_mention, cited(ids.id(node)) + " has no row of its own",
            certain || widths_.size() > (ids.all_numbers() ? 1U : 2U));
    }
    // Lists have each edge twice, or else once, which leaves the last node alone on its row.
    const bool is_uneven = fits() && advisable && !certain && !widths_.contains(1) &&
                           2 * graph().edges() != graphs[0].edges().size();
    if (is_uneven) doubt(0, "only some edges are listed at both ends", true);
    nodes_.clear();
  }

 private:
  void add_neighbours(Node node, Cells cells) {
    for (std::string_view cell : cells) {
      if (cell.starts_with('{'))
        refuse(cited(cell) + " is no node; a multiline adjacency list is not read");
      if (is_marked(cell) && table.uses(cell) < 2) break;
      if (cell.ends_with(',') || (certain && cell.ends_with(';'))) cell.remove_suffix(1);
      if (cell.empty()) continue;
      const Node other = node_named(cell);
      if (advisable && !certain &&
          (other == node || std::exchange(nodes_[other].listed_by, node) == node)) {
        doubt(table.line(), "the row has " + cited(cell) + " twice");
      }
      graphs.back().add_edge(node, other);
    }
  }

  // After an empty line, lists with colons that start again from the same node are another graph.
  Node begin_row(std::string_view head) {
    if (table.line() > std::exchange(last_line_, table.line()) + 1 && certain && !nodes_.empty()) {
      if (head == graphs.back().ids().id(0)) {
        finish();
        add_graph();
      } else if (graphs.back().ids().all_numbers() && !whole_number(head)) {
        refuse(cited(head) + " does not go on with the lists of neighbours above it");
      }
    }
    const Node node = node_named(head);
    if (advisable && std::exchange(nodes_[node].has_row, true))
      doubt(table.line(), cited(head) + " begins a second row");
    return node;
  }

  Node node_named(std::string_view name) {
    const Node node = graphs.back().node(name);
    if (node == nodes_.size() && (advisable || certain)) nodes_.push_back({table.line()});
    return node;
  }

  struct Listed {
    Line first_mention;
    bool has_row = false;
    Node listed_by = no_node;
  };

  bool sif_;
  std::vector<Listed> nodes_;
  std::set<std::size_t> widths_;
  Line last_line_ = 0;
  std::size_t rows_ = 0;
};

}  // namespace

std::unique_ptr<TableReading> as_adjacency_list(Table& table, bool sif) {
  return std::make_unique<AdjacencyList>(table, sif);
}

}  // namespace pebblewalk::io
