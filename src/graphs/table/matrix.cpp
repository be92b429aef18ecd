#include <cmath>
#include <set>

#include "graphs/table/advice.hpp"
#include "graphs/table/entries.hpp"
#include "graphs/table/headings.hpp"
#include "graphs/table/reading.hpp"
#include "support/option_names.hpp"

// A square of entries, with or without labels, in which each that is not zero is an edge.
namespace pebblewalk::io {
namespace {

/// With labels both ways, the header may or may not have a cell above those that run down.
enum class Labels : std::uint8_t { both, both_without_corner, none, across, down };

// R turns the headings "New York" and "7" into "New.York" and "X7".
bool is_same_label(std::string_view down, std::string_view across) {
  const auto core = [](std::string_view label) {
    std::string letters = lowered(label);
    std::erase_if(letters, [](char letter) { return contains(" .-_", {&letter, 1}); });
    return letters;
  };
  return core(down) == core(across) || "x" + core(down) == core(across);
}

// Source and Target head no matrix, nor do V1 and V2 without V3. Entries do only if they differ,
// and stand behind an empty corner or none, or count the columns.
bool can_head_matrix(const SampleRow& header, Labels labels, bool is_known) {
  const std::vector<std::string>& cells = header.cells;
  if (cells[0].empty() && labels != Labels::both) return false;
  if (const auto ends = named_ends(header)) {
    std::string third = cells[(*ends)[1]];
    ++third.back();
    return third.size() == 1 || count(cells, third) > 0;
  }
  const auto is_entry = [](auto& cell) { return entry_of(cell).has_value(); };
  const auto names = std::span(cells).subspan(is_entry(cells[0]) ? 0 : 1);
  if (all_of(names, is_entry) && std::set(names.begin(), names.end()).size() < names.size())
    return false;
  if (!all_of(cells, is_entry)) return !real_number(cells[0]);
  if (is_known) return true;
  const std::uint64_t first = whole_number(cells[0]).value_or(2);
  return labels == Labels::across
             ? first < 2 && whole_number(cells.back()) == first + cells.size() - 1
             : labels == Labels::both_without_corner || cells[0].empty();
}

class Matrix final : public TableReading {
 public:
  Matrix(Table& source, std::size_t top, Labels labels)
      : TableReading(source, "matrix", "it is an adjacency matrix"),
        down_(labels != Labels::none && labels != Labels::across),
        body_(table.sample().subspan(top)) {
    const SampleRow& header = body_[0];
    if (labels != Labels::none && labels != Labels::down) {
      across_ = std::span(header.cells).subspan(labels == Labels::both ? 1 : 0);
      body_ = body_.subspan(1);
    }
    sums_.resize(across_.empty() ? widest(body_) - margin_ : across_.size());
    first_line = body_[0].line;
    note_titles(table.sample().first(top));
    // Words that agree do so by design, so a spoilt matrix is still known for one.
    const auto has_label = [&](auto& row) {
      return kind_of(row.cell(0)) == Cell::word && count(across_, row.cell(0)) == 1;
    };
    const auto has_entries = [](auto& row) {
      return entry_of(row.cell(1)) && entry_of(row.cell(2));
    };
    certain = down_ && body_.size() > 1 && widest(body_) > 2 && all_of(body_.first(2), has_label) &&
              body_[0].cell(0) != body_[1].cell(0) &&
              2 * count_if(body_, has_entries) >= std::ssize(body_);
    if (!certain &&
        (sums_.size() < 2 ||
         (!across_.empty() && !can_head_matrix(header, labels, table.options().header))))
      misfit = {header.line, "this is no adjacency matrix"};
    graphs[0].declare_numbered(sums_.size(), 0);
  }

  void take() override {
    if (table.cells().empty()) return;
    const std::string_view label = down_ ? table.cells()[0] : "";
    const Cells cells = table.cells().subspan(margin_);
    const std::size_t size = sums_.size();
    // Empty cells at the end are not counted, and under labels a triangle will do.
    const bool is_triangle = certain && (table.marks() > 0 || cells.size() - node_ <= 1);
    const bool is_short =
        std::max(table.cells().size(), table.marks() + 1) < size + margin_ && !is_triangle;
    if (node_ < size) take_label(label);
    const bool is_outside = node_ == size || cells.size() > size || is_short;
    if (is_outside && word_) refuse_word(*word_);
    if (is_outside) refuse(cited(table.row()) + " does not fit a square matrix");
    bool totals = node_ + 1 == size && size > 2 && (cells.size() == size || is_caption(label));
    for (Node other = 0; other < cells.size(); ++other) {
      const double entry = take_entry(cells[other], other);
      totals = totals && std::abs(entry - sums_[other]) <= 1e-6 * std::abs(entry);
      sums_[other] += entry;
    }
    if (totals && sums_.back() != 0 && (down_ || !binary_)) totals_ = cited(table.row());
    ++node_;
  }

  // Without matching labels, the entries must tell it from as many weighted edges.
  void finish() override {
    const std::size_t size = sums_.size();
    if (word_) refuse_word(*word_);
    certain = certain || !totals_.empty();
    if (!totals_.empty()) refuse(totals_ + " holds a matrix's totals; delete it and its column");
    if (node_ < size)
      refuse("the matrix has only " + counted(node_, "row") + "; it may be truncated");
    // An edge has two ends, and without a header hardly more than a weight, a time and a kind.
    constexpr std::size_t widest_edge = 5;
    const std::size_t zeros = size * size - graphs[0].edges().size();
    const bool symmetric = size <= widest_edge && is_symmetric();
    const bool sparse = size > 3 && 2 * zeros >= size * size;
    const bool is_usual = binary_ || hollow_ || sparse || (symmetric && zeros > 0);
    const bool evident =
        size == 2 ? binary_ && hollow_ && symmetric : is_usual || size > widest_edge;

    if (settle_no_edge(symmetric)) return;
    if (!evident && matches_ < size) doubt(0, "it is square, but has no 0 for 'no edge'");
    const bool may_be_edges =
        size > 2 && facts_of(body_, 0, 1).plain && !contains(body_[0].text, "-");
    certain = first_doubt ? size > 3 && symmetric : down_ || !across_.empty() || !may_be_edges;
  }

 private:
  double take_entry(std::string_view cell, Node column) {
    const bool is_mark = table.means_no_edge(cell);
    std::optional<double> entry = is_mark ? 0 : entry_of(cell);
    if (column == node_) {
      if (node_ == 0) corner_ = cell;
      even_diagonal_ = even_diagonal_ && cell == corner_;
    }
    if (!entry) {
      // One word throughout may mean no edge, which is worth saying once the rest has fitted.
      if (!word_) word_ = {table.line(), std::string(cell)};
      if (cell != word_->text) refuse_word(*word_);
      entry = 0;
    }
    if (*entry != 0) graphs[0].add_edge(node_, column);
    binary_ = binary_ && (*entry == 0 || *entry == 1);
    hollow_ = hollow_ && (column != node_ || *entry == 0);
    if (column == node_) return *entry;
    // An x is an edge among blanks, but among weights it stands apart as -1 does.
    if (*entry != 0) entries_.add(node_, column, is_letter(cell[0]) ? -1 : *entry, cell);
    if (is_mark && real_number(cell) != 0) has_mark_ = true;
    if (!is_mark && !table.options().no_edge.empty() && real_number(cell) == 0)
      zeros_.push_back({node_, column});
    return *entry;
  }

  [[noreturn]] void refuse_word(const Remark& word) {
    const bool may_be_mark =
        node_ == sums_.size() && node_ > 2 && even_diagonal_ && table.uses(word.text) > 1;
    certain = certain || may_be_mark;
    throw Remark{word.line, "expected a number in the matrix, not " + cited(word.text) +
                                (may_be_mark ? no_edge_advice(word.text) : "")};
  }

  // Returns whether a mark for a missing edge shows that this is a matrix.
  bool settle_no_edge(bool symmetric) {
    const std::size_t size = sums_.size();
    if (has_mark_) {
      // Zeros on one side only are the empty half of a triangle.
      const auto above = count_if(zeros_, [](Edge cell) { return cell[0] < cell[1]; });
      if (above > 0 && above < std::ssize(zeros_)) {
        for (const auto [row, column] : zeros_) graphs[0].add_edge(row, column);
        note(0, "read 0 as an edge, since " + cited(table.options().no_edge) + " means none");
      }
      return certain = certain || size > 3 || even_diagonal_;
    }
    if (table.means_no_edge("0") || size < 3) return false;
    const std::optional<std::string> outlier = entries_.outlier(size);
    if (entries_.join_all(size) && !binary_) {
      note(0, "every pair of nodes is joined; if some entry means no edge, give it as " +
                  option_name("no-edge"));
    }
    if (!outlier) return false;
    doubt(body_[0].line, cited(*outlier) + " is unlike the other entries" +
                             no_edge_advice(*outlier) + "; if it is a weight, use " +
                             option_name("no-edge", "0"));
    return certain = certain || even_diagonal_ || symmetric;
  }

  [[nodiscard]] bool is_symmetric() const {
    for (std::size_t row = 0; row < body_.size(); ++row) {
      for (std::size_t other = 0; other < row; ++other) {
        if (body_[row].cell(margin_ + other) != body_[other].cell(margin_ + row)) return false;
      }
    }
    return true;
  }

  void take_label(std::string_view down) {
    const std::string_view across = across_.empty() ? down : across_[node_];
    const bool is_same = down_ && is_same_label(down, across);
    matches_ += is_same && !across_.empty() ? 1 : 0;
    const bool is_row_number = !is_same && !whole_number(across) && counts_rows(body_, 0);
    if (down_ && (across_.empty() ? node_ == 0 && real_number(down) : !is_same && !is_row_number)) {
      refuse("on the matrix's diagonal, row " + cited(down) + " meets column " + cited(across));
    }
    graphs[0].set_label(node_, is_same ? down : across);
  }

  bool down_;
  std::size_t margin_ = down_ ? 1 : 0;
  Sample body_;
  std::span<const std::string> across_;
  /// Of each column so far.
  std::vector<double> sums_;
  std::string totals_;
  Node node_ = 0;
  std::size_t matches_ = 0;
  bool binary_ = true;
  bool hollow_ = true;
  std::string corner_;
  bool even_diagonal_ = true;
  Entries entries_;
  /// The first cell that is no entry.
  std::optional<Remark> word_;
  /// Whether the user's own mark for no edge stands off the diagonal, and where a 0 does.
  bool has_mark_ = false;
  std::vector<Edge> zeros_;
};

}  // namespace

Readings as_matrices(Table& table) {
  const Sample rows = table.sample();
  Readings readings;
  for (std::size_t top = 0; top + 1 < rows.size() && top < max_titles; ++top) {
    for (const Labels labels :
         {Labels::both, Labels::both_without_corner, Labels::none, Labels::across, Labels::down}) {
      const bool has_header = labels != Labels::none && labels != Labels::down;
      if (has_header ? !table.options().no_header : top > 0 || !table.options().header)
        readings.push_back(std::make_unique<Matrix>(table, top, labels));
    }
    // Only a title, or a count of the nodes, may stand above a matrix.
    const std::vector<std::string>& cells = rows[top].cells;
    if (named_ends(rows[top])) break;
    if (top == 0 && table.options().header) continue;
    if (cells.size() > 1 && (entry_of(cells[0]) || cells.size() == rows.back().cells.size())) break;
  }
  return readings;
}

}  // namespace pebblewalk::io
