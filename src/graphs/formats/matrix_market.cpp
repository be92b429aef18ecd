#include "graphs/builder/graph_builder.hpp"
#include "graphs/formats/declared_count.hpp"
#include "graphs/formats/formats.hpp"
#include "pebblewalk/error.hpp"
#include "support/numbers.hpp"
#include "support/option_names.hpp"
#include "support/words.hpp"

// NIST's Matrix Market exchange format. A square matrix is an adjacency matrix; any other joins its
// rows to its columns.
namespace pebblewalk::io {
namespace {

class MatrixMarketReader {
 public:
  explicit MatrixMarketReader(TextReader& text) : text_(text), builder_(text) {}

  Loaded read() {
    read_header();
    std::uint64_t listed = 0;
    for (std::string_view line; next_entry(line); ++listed) {
      if (dense_) {
        read_dense_entry(line);
      } else {
        read_sparse_entry(line);
      }
    }
    compare_with_header(text_, size_line_, entries_, listed, "value");
    if (zeros_ > 0) text_.note(0, "kept " + counted(zeros_, "stored zero") + " among the edges");
    if (rows_ == columns_) return builder_.finish();
    text_.note(
        size_line_,
        "the matrix is not square, so its rows r1, r2, ... are joined to its columns c1, c2, ...");
    Loaded loaded = builder_.finish();
    for (Node node = 0; node < rows_ + columns_; ++node) {
      loaded.instance.names[node] =
          node < rows_ ? fmt::format("r{}", node + 1) : fmt::format("c{}", node + 1 - rows_);
    }
    return loaded;
  }

 private:
  bool next_entry(std::string_view& line) {
    while (text_.next_filled_line(line)) {
      if (line[0] != '%' && line[0] != '#') return true;
      if (size_line_ == 0 && !has_banner_ && contains(lowered(line.substr(0, 20)), "matrixmarket"))
        read_banner(line);
    }
    return false;
  }

  void read_banner(std::string_view line) {
    const std::string banner = lowered(line);
    has_banner_ = contains(banner, "array") || contains(banner, "coordinate");
    complex_ = contains(banner, "complex");
    if (contains(banner, "vector"))
      text_.fail("this Matrix Market file holds a vector, not a matrix");
    dense_ = contains(banner, "array");
    has_values_ = !contains(banner, "pattern");
    triangular_ = contains(banner, "symmetric") || contains(banner, "hermitian");
    skew_ = contains(banner, "skew");
  }

  // This uses up the text.
  bool reads_as_edge_list() {
    try {
      read_edge_list({text_, [](const auto& /*build*/) {}, TableOptions()});
      return true;
    } catch (const InputError&) {
      return false;
    }
  }

  // Some collections put the sizes in a comment, which leaves a plain edge list.
  [[noreturn]] void refuse_sizes(std::string_view line) {
    std::string cause = fmt::format("expected the numbers of rows{}, not {}",
                                    dense_ ? " and columns" : ", columns and entries", cited(line));
    text_.put_back(line);
    if (!dense_ && reads_as_edge_list())
      cause += "; if each row is one edge, use " + option_name("format", "edgelist");
    text_.fail(size_line_, cause);
  }

  void read_header() {
    std::string_view line;
    if (!next_entry(line))
      text_.fail("the file ends before the size of the matrix: it is truncated");
    size_line_ = text_.line();
    const std::string_view whole_line = line;
    const auto take_size = [&] {
      const std::optional<std::uint64_t> size = whole_number(take_word(line));
      if (!size) refuse_sizes(whole_line);
      return std::min(*size, std::uint64_t{1} << 40U);
    };
    rows_ = take_size();
    columns_ = take_size();
    builder_.declare_numbered(rows_ == columns_ ? rows_ : rows_ + columns_, 1);
    if (triangular_ && rows_ != columns_) text_.fail("a symmetric matrix must be square");
    if (dense_) {
      entries_ = triangular_ ? rows_ * (rows_ + 1) / 2 - (skew_ ? rows_ : 0) : rows_ * columns_;
      row_ = skew_ ? 1 : 0;
    } else {
      entries_ = take_size();
      builder_.require_edges_within_limit(entries_);
    }
  }

  void join(std::uint64_t row, std::uint64_t column) {
    builder_.add_edge(static_cast<Node>(row),
                      static_cast<Node>(column + (rows_ == columns_ ? 0 : rows_)));
  }

  // A complex value has two parts. Only the digits count, since a value may be too small for a
  // double, and Fortran writes its exponent with a D.
  static bool is_zero(std::string_view values) {
    const auto is_nought = [](std::string_view value) {
      return value.substr(0, value.find_first_of("eEdD")).find_first_not_of("+-.,0") ==
             std::string_view::npos;
    };
    const std::string_view real = take_word(values);
    return !real.empty() && is_nought(real) && is_nought(take_word(values));
  }

  std::uint64_t take_index(std::string_view& line, std::uint64_t size, const char* what) const {
    const std::string_view word = take_word(line);
    if (word.empty()) text_.fail("an entry needs a row and a column; the file may be truncated");
    const std::uint64_t index = whole_number(word).value_or(0);
    if (index == 0 || index > size) {
      text_.fail(fmt::format("there is no {} {}: the header declares {}, numbered from 1", what,
                             cited(word), grouped(size)));
    }
    return index - 1;
  }

  void read_sparse_entry(std::string_view line) {
    const std::uint64_t row = take_index(line, rows_, "row");
    const std::uint64_t column = take_index(line, columns_, "column");
    if (has_values_ && line.empty() && text_.line_is_unended()) {
      text_.note(text_.line(), "the last entry has no value; the file may be truncated");
    }
    if (has_values_ && row != column && is_zero(line)) ++zeros_;
    join(row, column);
  }

  // Column by column; of a symmetric matrix, only from the diagonal down.
  void read_dense_entry(std::string_view line) {
    if (column_ >= columns_ || row_ >= rows_)
      text_.fail("there are more values than the matrix has room for");
    std::string_view rest = line;
    take_word(rest);
    if (complex_) take_word(rest);
    if (real_number(take_word(rest)) ||
        (!is_digit(line[0]) && !contains("+-.", line.substr(0, 1)))) {
      text_.fail("expected one number, not " + cited(line));
    }
    if (!is_zero(line)) join(row_, column_);
    if (++row_ < rows_) return;
    ++column_;
    row_ = triangular_ ? column_ + (skew_ ? 1 : 0) : 0;
  }

  TextReader& text_;
  GraphBuilder builder_;
  bool has_banner_ = false;
  bool complex_ = false;
  bool dense_ = false;
  bool has_values_ = false;
  bool triangular_ = false;
  bool skew_ = false;
  Line size_line_ = 0;
  std::uint64_t rows_ = 0;
  std::uint64_t columns_ = 0;
  std::uint64_t entries_ = 0;
  std::uint64_t zeros_ = 0;
  /// Where the next value of a dense matrix goes.
  std::uint64_t row_ = 0;
  std::uint64_t column_ = 0;
};

}  // namespace

void read_matrix_market(const Reading& reading) {
  reading.offer([&] { return MatrixMarketReader(reading.text).read(); });
}

}  // namespace pebblewalk::io
