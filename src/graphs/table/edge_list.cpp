#include <set>

#include "graphs/table/advice.hpp"
#include "graphs/table/counts.hpp"
#include "graphs/table/suspects.hpp"

// One edge on each row: two ends, and attributes that stand in the same columns throughout.
namespace pebblewalk::io {
namespace {

constexpr const char* need_quotes = "; names with a separator need quotes";

// Takes an id in plain decimal, and the separators behind it, off the text.
[[gnu::always_inline]] inline bool take_id(std::string_view& text, std::uint64_t& value) {
  std::size_t at = 0;
  for (value = 0; at < text.size() && is_digit(text[at]); ++at)
    value = 10 * value + (text[at] - '0');
  const bool is_plain = at == 1 || (at > 1 && at <= IdTable::max_digits && text[0] != '0');
  if (at < text.size() && (text[at] == ',' || text[at] == ';' || text[at] == '|')) ++at;
  while (at < text.size() && is_blank(text[at])) ++at;
  text.remove_prefix(at);
  return is_plain;
}

bool has_comment(const Table& table, std::string_view part) {
  return any_of(table.comments(), [&](auto& line) { return contains(lowered(line) + " ", part); });
}

bool is_word_for_missing(std::string_view name) {
  constexpr auto words =
      std::to_array<std::string_view>({"NA", "NaN", "nan", "NULL", "null", "None", "none", "N/A",
                                       "n/a", "#N/A", "<NA>", "\\N", "?", "-"});
  return count(words, name) > 0 || (name[0] == '#' && name.ends_with('!'));
}

class EdgeList final : public TableReading {
 public:
  EdgeList(Table& source, bool pruning)
      : TableReading(source, "edgelist", "each row is one edge"), pruning_(pruning) {
    if (body_.empty()) {
      misfit = {0, "there is a header, but no edge follows"};
      return;
    }
    const bool in_order = layout_.ends == EndColumns{0, 1} && !two_sided_;
    find_counts(in_order);
    first_line = body_[0].line + (holds_first_row_ ? 1 : 0);
    Sample edges = body_.subspan(holds_first_row_ && body_.size() > 1 ? 1 : 0);
    if (counts_) edges = counts_->counted_rows(edges);
    usual_ = layout_.header.value_or(edges[(edges.size() - 1) / 2]);
    two_numbers_ = in_order && usual_.cells.size() <= 2;
    for (const SampleRow& row : body_) {
      const std::array kinds{kind_of(row.cell(layout_.ends[0])),
                             kind_of(row.cell(layout_.ends[1]))};
      numeric_ = numeric_ || all_of(kinds, is_number);
      whole_ids_ = whole_ids_ && count(kinds, Cell::fraction) == 0;
    }
    numeric_ = numeric_ && is_number(kind_of(body_, layout_.ends[0]));
    for (std::size_t column = 0; column < usual_.cells.size(); ++column) {
      if (const auto end = end_of_port_attribute(usual_.cells[column])) ports_.at(*end) = column;
    }
    if (two_sided_) note(0, "declared bipartite, so the nodes are L1, L2, ... and R1, R2, ...");
  }

  void take() override {
    if (counts_) counts_->await_row();
    try {
      take_row();
    } catch (const Remark&) {
      if (!counts_ || !counts_->excuse_row()) throw;
    }
  }

  void finish() override {
    bool has_counts = counts_ && counts_->settle();
    if (SampleRow top = table.sample()[0]; has_lone_count_ && !has_counts) {
      top.cells.push_back(std::to_string(builder_.edges().size()));
      has_counts = top.cells[0] != top.cells[1] && CountsRow(*this, top, true).settle();
    }
    if (end_marker_ && (has_counts || end_marker_->cell(0) == "-1")) {
      note(end_marker_->line, "took " + cited(end_marker_->text) + " for the end");
    } else if (end_marker_) {
      take_marker_as_edge();
    }
    compare_with_comments(*this);
    if (!layout_.header && !holds_first_row_ && !two_sided_ && !has_counts &&
        !table.options().no_header)
      doubt_first_edge(*this, body_, layout_.ends, pruning_);
    if (has_last_attribute() && !has_counts)
      doubt_long_matrix(*this, body_, usual_.cells.size() - 1);
    if (missing_ && missing_->first < builder_.ids().size())
      doubt_missing_end(*this, missing_->first, missing_->second);
    doubt_look_alikes(*this);
  }

 private:
  // The counts share the first row, or stand alone, each on a row.
  void find_counts(bool in_order) {
    const Sample above = table.sample().first(layout_.first_row);
    const auto is_count = [](auto& row) { return row.cells.size() == 1 && is_all_counts(row); };
    if (above.size() == 2 && all_of(above, is_count)) {
      SampleRow both = above[0];
      both.text += " " + both.cells.emplace_back(above[1].cells[0]);
      if (!table.options().no_header) counts_.emplace(*this, both, true);
      return;
    }
    has_lone_count_ = !above.empty() && is_count(above[0]) && !table.options().no_header;
    const bool may_count = in_order && !has_comment(table, "edges:") && !has_comment(table, "sym ");
    holds_first_row_ = !layout_.header && (may_count || table.options().header) &&
                       CountsRow::may_begin(table, body_);
    if (holds_first_row_) counts_.emplace(*this, body_[0], false);
  }

  void take_row() {
    if (end_marker_) take_marker_as_edge();
    // The usual row of a large file. Any separator will do, as files may be pieced together.
    std::array<std::uint64_t, 2> ids{};
    std::string_view row = table.row();
    if (two_numbers_ && take_id(row, ids[0]) && take_id(row, ids[1]) && row.empty() &&
        ids[0] + ids[1] > 0) {
      const Node first = builder_.node(ids[0]);
      builder_.add_edge(first, builder_.node(ids[1]));
    } else if (const Cells cells = table.cells(); !cells.empty()) {
      if (is_end_marker(cells) && (counts_ || has_lone_count_ || cells[0] == "-1")) {
        end_marker_.emplace(SampleRow{table.line(), std::string(table.row())}).keep(cells);
      } else if (!layout_.header || !std::ranges::equal(cells, usual_.cells)) {
        take_cells(cells);
      }
    }
  }

  void take_marker_as_edge() {
    const SampleRow row = std::exchange(end_marker_, {}).value_or(SampleRow());
    if (row.cells.size() < 2)
      throw Remark{row.line, "an edge needs two nodes, but the row is " + cited(row.text)};
    const Node node = builder_.node(row.cell(0));
    builder_.add_edge(node, node);
  }

  [[nodiscard]] bool has_last_attribute() const {
    return usual_.cells.size() - 1 > std::ranges::max(layout_.ends) &&
           ports_[0] == std::string::npos;
  }

  // R quotes every name, and so a bare NA is none.
  [[nodiscard]] bool is_absent(std::string_view end) const {
    if (table.means_no_edge(end)) return !whole_number(end);
    return end == "NA" && !contains(table.row(), "\"NA\"") && usual_.text.starts_with('"') &&
           all_of(usual_.cell(0), [](char each) { return is_letter(each) || is_digit(each); });
  }

  void take_nodes_alone(std::string_view from, std::string_view to) {
    if (!is_absent(from)) node_named(from, "", "L");
    if (!is_absent(to)) node_named(to, "", "R");
    if (table.options().no_edge.empty())
      note_once("NA", "as a missing end, since names have quotes");
  }

  void take_cells(Cells cells) {
    const auto cell = [&](std::size_t at) { return at < cells.size() ? cells[at] : ""; };
    const std::string_view from = cell(layout_.ends[0]);
    const std::string_view to = cell(layout_.ends[1]);
    if (from.empty() || to.empty()) {
      add_lone_node(from.empty() ? to : from);
      return;
    }
    if (is_absent(from) || is_absent(to) ||
        (has_last_attribute() && table.means_no_edge(cell(usual_.cells.size() - 1)))) {
      take_nodes_alone(from, to);
      return;
    }
    const bool has_data = cells.back().ends_with('}');
    // NetworkX puts its dictionary third, and quotes no name.
    if (has_data && cells.size() > 3 && cells.back()[0] == '{' && !numeric_ && !layout_.header &&
        table.separator() == blanks)
      refuse(cited(table.row()) + " has more than two words before its data" + need_quotes);
    if (cells.size() != usual_.cells.size()) check_width(cells);
    const Node first = node_named(from, to, "L");
    builder_.add_edge(first, node_named(to, from, "R"));
    const std::array ports =
        has_data ? ports_in_dictionary(cells.back()) : std::array{cell(ports_[0]), cell(ports_[1])};
    if (!ports[0].empty()) builder_.state_ports(ports, table.line());
  }

  Node node_named(std::string_view name, std::string_view partner, std::string_view side) {
    if (const auto value = whole_ids_ ? whole_value(name) : std::nullopt)
      return builder_.node(*value);
    if (two_sided_) return builder_.node(std::string(side).append(name));
    const Node known = builder_.ids().size();
    const Node node = builder_.node(name);
    if (node == known) check_name(name, partner, node);
    return node;
  }

  // Among numbers a word may be a node, such as "hub". A footer is not, nor a run of labels.
  void check_name(std::string_view name, std::string_view partner, Node node) {
    const Cell kind = kind_of(name);
    // In a table of parents, that of the root.
    if (name == "-1" && table.uses("-2") == 0 && !missing_) missing_ = {node, table.line()};
    if (kind == Cell::whole) return;
    if (kind == Cell::data) refuse("expected a node, not " + cited(name));
    const bool is_missing = is_word_for_missing(name);
    const bool is_stray = numeric_ && kind == Cell::word;
    const bool is_footer =
        name.size() > 1 && !is_digit(name.back()) && entry_of(partner) && is_caption(name);
    const bool is_run = is_stray && table.uses(name) < 2 &&
                        table.line() < std::exchange(after_stray_, table.line() + 2);
    if ((is_stray && is_missing) || is_run || (is_footer && table.uses(name) < 2)) {
      doubt(table.line(),
            cited(name) + " is unlike the nodes" +
                (is_missing ? no_edge_advice(name) : "; delete the row if it is no edge"));
    } else if (is_missing) {
      // Among codes of two capitals, NA is Namibia.
      const bool is_code = name == "NA" && partner.size() == 2 &&
                           all_of(partner, [](char each) { return each >= 'A' && each <= 'Z'; });
      if (!missing_ && !is_code) missing_ = {node, table.line()};
    } else if (is_stray || name[0] == '"' || contains(name, "\n") ||
               (kind == Cell::fraction && contains(name, "."))) {
      note_once(name, "as the name of a node; check that this row is an edge");
    }
  }

  // Some rows may lack an attribute, if that shows as an empty cell or it cannot be part of a name.
  void check_width(Cells cells) {
    const bool is_short = cells.size() < usual_.cells.size();
    const auto [narrow, wide] = std::minmax({cells.size(), usual_.cells.size()});
    const bool shows_gap = table.separator() != blanks &&
                           (is_short ? table.row() : usual_.text).ends_with(table.separator());
    if (is_short && table.row_is_unended() && !shows_gap)
      note(table.line(), "the last row is short; the file may be truncated");
    if (first_doubt || (is_short && layout_.header) || (shows_gap && wide == narrow + 1)) return;
    is_short ? check_surplus(std::span(usual_.cells), narrow, usual_.line)
             : check_surplus(cells, narrow, table.line());
  }

  void check_surplus(auto longer, std::size_t width, Line its_line) {
    // A separator within a name pushes the attributes along, so any cell may be the extra one.
    const bool may_be_pushed = !numeric_ && (layout_.header || width > 2);
    const bool may_be_whole = !numeric_ && table.separator() != blanks;
    for (const std::string_view extra : longer.subspan(width)) {
      if (is_marked(extra) && table.uses(extra) < 2) return;
      const bool is_word = kind_of(extra) == Cell::word;
      const bool is_apart = is_word ? numeric_ : kind_of(extra) != Cell::whole || may_be_whole;
      if (is_apart && !may_be_pushed) continue;
      const bool is_name = is_word || (may_be_pushed ? kind_of(longer[width - 1]) == Cell::word
                                                     : table.uses(extra) > 1);
      const std::string where =
          its_line == table.line() ? "" : " in line " + std::to_string(its_line);
      const std::string cause =
          "rows differ in length, and nothing explains " + cited(extra) + where;
      doubt(table.line(), numeric_ ? cause : cause + need_quotes,
            (numeric_ || !is_name) && longer.size() <= 2 * width);
      return;
    }
  }

  // A spreadsheet lists a node without edges by leaving a cell empty.
  void add_lone_node(std::string_view name) {
    const std::string_view row = table.row();
    const std::size_t marks = table.marks();
    const bool is_cut = table.row_is_unended() && (marks == 0 || row.ends_with(table.separator()));
    if (name.empty() || name == row || is_cut || marks < std::ranges::max(layout_.ends) ||
        table.cells().size() > usual_.cells.size()) {
      refuse("an edge needs two nodes, but the row is " + cited(row) +
             (is_cut ? "; the file may be truncated" : ""));
    }
    note_once(name, "as a node alone, since one end is empty");
    node_named(name, "", "L");
  }

  void note_once(std::string_view name, const char* how) {
    if (noted_.insert(how).second) note(table.line(), "read " + cited(name) + " " + how);
  }

  GraphBuilder& builder_ = graphs[0];
  Layout layout_ = layout_of(*this);
  Sample body_ = table.sample().subspan(layout_.first_row);
  /// KONECT's way to say that each column numbers its own nodes.
  bool two_sided_ = has_comment(table, "% bip ");
  bool pruning_;
  /// The header, or else a row from the middle.
  SampleRow usual_;
  EndColumns ports_{std::string::npos, std::string::npos};
  std::optional<CountsRow> counts_;
  /// The first row of the body is among the `counts_`.
  bool holds_first_row_ = false;
  bool has_lone_count_ = false;
  /// It is held back until it is known to be the last row, under counts.
  std::optional<SampleRow> end_marker_;
  /// The first node with a name such as "NA", and its line.
  std::optional<std::pair<Node, Line>> missing_;
  bool two_numbers_ = false;
  bool numeric_ = false;
  bool whole_ids_ = true;
  Line after_stray_ = 0;
  std::set<std::string_view> noted_;
};

}  // namespace

std::unique_ptr<TableReading> as_edge_list(Table& table, bool pruning) {
  return std::make_unique<EdgeList>(table, pruning);
}

}  // namespace pebblewalk::io
