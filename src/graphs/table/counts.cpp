#include "graphs/table/counts.hpp"

#include <set>

#include "graphs/table/advice.hpp"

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

bool is_square(const SampleRow& row) { return row.cells.size() == 3 && row.cell(0) == row.cell(1); }

// "6 6 2" is n n m, unless six rows follow.
std::uint64_t edges_in(const SampleRow& row, const Table& table) {
  const bool second_fits =
      table.sample_is_whole() && whole_number(row.cell(1)) == table.sample().size() - 1;
  return whole_number(row.cell(is_square(row) && !second_fits ? 2 : 1)).value_or(0);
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

bool is_all_counts(const SampleRow& row) {
  return all_of(row.cells, [](auto& cell) { return whole_number(cell).has_value(); }) &&
         !row.cell(0).starts_with('0') && !row.cell(1).starts_with('0');
}

CountsRow::CountsRow(TableReading& reading, SampleRow row, bool is_alone)
    : reading_(reading),
      row_(std::move(row)),
      is_alone_(is_alone),
      is_header_(reading.table.options().header &&
                 (is_alone || row_.line == reading.table.sample()[0].line ||
                  !is_all_counts(reading.table.sample()[0]))),
      nodes_(whole_number(row_.cell(0)).value_or(0)),
      edges_(edges_in(row_, reading.table)) {}

bool CountsRow::may_begin(const Table& table, Sample body) {
  const SampleRow& row = body[0];
  if (table.options().no_header || row.cells.size() < 2 || !is_all_counts(row)) return false;
  const auto is_within = [&](auto& edge) {
    return std::max(whole_number(edge.cell(0)), whole_number(edge.cell(1))) <=
           whole_number(row.cell(0));
  };
  // A row that is held back is spared the checks on an edge, so a wider one needs some reason.
  const bool counts_rest = table.sample_is_whole() ? whole_number(row.cell(1)) == body.size() - 1
                                                   : row.cells.size() == body.back().cells.size();
  return table.options().header || row.cells.size() == 2 || is_square(row) || counts_rest ||
         all_of(body.subspan(1), is_within);
}

Sample CountsRow::counted_rows(Sample below) const {
  if (edges_ < 2 || edges_ >= below.size()) return below;
  std::set<std::string_view> names;
  for (const SampleRow& row : below.first(edges_)) names.insert({row.cell(0), row.cell(1)});
  return names.size() == nodes_ ? below.first(edges_) : below;
}

CountsRow::Numbering CountsRow::numbering() const {
  const IdTable& ids = reading_.graphs[0].ids();
  if (!ids.all_numbers() || ids.size() == 0) return {1, ids.size()};
  Numbering found{1, 0};
  for (Node node = 0; node < ids.size(); ++node)
    found = {std::min(found.first, ids.number(node)), std::max(found.last, ids.number(node))};
  return found;
}

// As many nodes again may be without edges.
bool CountsRow::has_room(Numbering ids) const {
  const std::uint64_t rows = reading_.graphs[0].edges().size();
  return rows > 1 && nodes_ >= ids.size() &&
         nodes_ / 2 <= std::min(ids.size(), rows + max_bare_nodes / 2);
}

// The nodes are as many as it says, and as an edge it would touch none of them.
bool CountsRow::counts_other_ids() const {
  const IdTable& ids = reading_.graphs[0].ids();
  if (ids.size() != nodes_ || nodes_ < 3 || !ids.all_numbers()) return false;
  for (Node node = 0; node < ids.size(); ++node) {
    if (ids.number(node) == nodes_ || ids.number(node) == edges_) return false;
  }
  return true;
}

// Each is listed once, or each in both directions.
bool CountsRow::has_all_edges() const {
  const std::uint64_t rows = reading_.graphs[0].edges().size();
  return rows == edges_ || (rows == 2 * edges_ && reading_.graph().edges() == edges_);
}

// It is m and n.
bool CountsRow::is_reversed() const {
  const GraphBuilder& builder = reading_.graphs[0];
  return nodes_ > 3 && nodes_ == builder.edges().size() && edges_ == builder.ids().size() &&
         edges_ == numbering().size();
}

void CountsRow::look() {
  next_look_ = next_look_ == edges_ ? 2 * edges_ : 0;
  const GraphBuilder& builder = reading_.graphs[0];
  const Numbering ids = numbering();
  const bool fits = is_header_ || is_alone_
                        ? has_room(ids)
                        : nodes_ == ids.size() && nodes_ == builder.ids().size();
  if (edges_ < 2 || !(fits || counts_other_ids()) || !has_all_edges()) return;
  rest_ = {reading_.table.line(), reading_.first_doubt, reading_.notes.size(),
           is_header_ ? std::optional(builder) : std::nullopt};
}

// Contests put queries and further cases below the edges. Only the user can say to skip those.
void CountsRow::settle_rest(Rest rest) {
  // Two edges fit the counts too often by chance.
  if (!rest.graph && !has_stray_row_ && edges_ == 2 && reading_.graphs[0].ids().size() > nodes_)
    return;
  reading_.first_doubt = rest.first_doubt;
  reading_.notes.resize(rest.notes);
  if (rest.graph) {
    reading_.graphs[0] = std::move(*rest.graph);
    reading_.note(rest.line, "skipped the rows from here on, past the " + counted(edges_, "edge") +
                                 " of the header");
    return;
  }
  reading_.certain = true;
  reading_.doubt(row_.line, cited(row_.text) +
                                " may be counts, and then the edges end before line " +
                                std::to_string(rest.line) + header_advice("a header of counts"));
}

const SampleRow& CountsRow::usual_row() const {
  const Sample sample = reading_.table.sample();
  return sample[sample.size() - (is_end_marker(sample.back().cells) ? 2 : 1)];
}

bool CountsRow::may_be_edge() const {
  return !is_alone_ && !is_header_ && reading_.graphs[0].ids().all_numbers() &&
         row_.cells.size() == usual_row().cells.size();
}

// "6 5" above "5 4", "4 3" and so on.
bool CountsRow::begins_falling_path(Numbering range) const {
  const GraphBuilder& builder = reading_.graphs[0];
  const IdTable& ids = builder.ids();
  const auto steps_down = [&](Edge edge) { return ids.number(edge[0]) == ids.number(edge[1]) + 1; };
  return may_be_edge() && has_room(range) && nodes_ == range.last + 1 &&
         all_of(builder.edges(), steps_down);
}

// As an edge it would lead to the one node left, or it has more cells as the others do.
bool CountsRow::may_match_by_chance(Numbering range) const {
  if (row_.cells.size() == 2)
    return may_be_edge() && nodes_ == range.size() + 1 && edges_ <= range.last;
  const bool is_size_line = is_square(row_) && row_.cell(2) == std::to_string(edges_);
  return !is_header_ && !is_size_line && usual_row().cells.size() > 2;
}

// It would have other cells than the rest, or be a loop, or have a node beyond them.
bool CountsRow::is_odd_as_edge(Numbering range) const {
  const SampleRow& other = usual_row();
  const bool is_unlike = row_.cells.size() == 2 ? whole_number(other.cell(2)).has_value()
                                                : row_.cells.size() > other.cells.size();
  const bool is_beyond = nodes_ == range.size() && edges_ > range.last + 1;
  const bool is_loop =
      row_.cell(0) == row_.cell(1) && (nodes_ == range.size() || counts_other_ids());
  return (is_unlike && !is_alone_) || is_loop || (has_room(range) && (!may_be_edge() || is_beyond));
}

void CountsRow::add_nodes_without_edges(Numbering range) {
  GraphBuilder& builder = reading_.graphs[0];
  if (!has_room(range) || !builder.ids().all_numbers()) return;
  for (std::uint64_t id = range.first; id < range.first + nodes_; ++id) builder.node(id);
}

bool CountsRow::settle() {
  if (rest_ && (has_stray_row_ || !(has_all_edges() || is_reversed())))
    settle_rest(std::move(*rest_));
  GraphBuilder& builder = reading_.graphs[0];
  const Numbering range = numbering();
  const bool match = (has_room(range) || counts_other_ids()) && has_all_edges();
  const std::string remark = cited(row_.text) + " may be counts, and " +
                             counted(builder.edges().size(), "row") + " follow";
  if (begins_falling_path(range)) {
    if (match) reading_.note(row_.line, remark + ", but it is read as an edge");
  } else if (match && !may_match_by_chance(range)) {
    if (!is_header_) reading_.note(row_.line, remark + ", so it is taken for them");
    add_nodes_without_edges(range);
    return true;
  } else if (!is_header_ && (match || is_odd_as_edge(range) || (is_reversed() && !is_alone_))) {
    reading_.doubt(row_.line, remark + header_advice("a header of counts"));
  }
  if (is_alone_ || is_header_) return is_header_;
  const Node from = builder.node(row_.cell(0));
  builder.add_edge(from, builder.node(row_.cell(1)));
  builder.make_last_edge_first();
  return false;
}

}  // namespace pebblewalk::io
