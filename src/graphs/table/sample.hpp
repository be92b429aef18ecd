#pragma once

#include <algorithm>
#include <span>

#include "support/input/text_reader.hpp"
#include "support/numbers.hpp"
#include "support/words.hpp"

// The first rows of a table, and the evidence that they give.
namespace pebblewalk::io {

using std::ranges::all_of, std::ranges::any_of, std::ranges::count, std::ranges::count_if;

using Cells = std::span<const std::string_view>;

struct SampleRow {
  Line line = 0;
  std::string text{};
  std::vector<std::string> cells{};

  void keep(Cells split);
  /// "" beyond the last.
  [[nodiscard]] std::string_view cell(std::size_t column) const {
    return column < cells.size() ? std::string_view(cells[column]) : std::string_view();
  }
  [[nodiscard]] bool has_numbers() const { return real_number(cell(0)) && real_number(cell(1)); }
};

using Sample = std::span<const SampleRow>;

/// Evidence is sought in this many columns, which bounds the time.
inline constexpr std::size_t max_telling_columns = 12;

inline std::size_t widest(Sample rows) {
  std::size_t width = 0;
  for (const SampleRow& row : rows) width = std::max(width, row.cells.size());
  return width;
}

/// The value of a cell of a matrix, in which 0 means no edge; nothing if the cell holds a name.
std::optional<double> entry_of(std::string_view cell);
/// Also of 7.0 and 7e+00, which is how NumPy, pandas and R may write an id.
std::optional<std::uint64_t> whole_value(std::string_view cell);

/// `data` is a list of attributes in braces, or such as "[x = 1, y = 2]".
enum class Cell : std::uint8_t { empty, whole, fraction, data, word };
Cell kind_of(std::string_view cell);
/// The commonest kind among the filled cells, so that a header or a few odd names do not count.
Cell kind_of(Sample rows, std::size_t column);
constexpr bool is_number(Cell kind) { return kind == Cell::whole || kind == Cell::fraction; }

/// Whether the column counts up by one from 0 or 1.
bool counts_rows(Sample rows, std::size_t column);

/// How well pairs of cells do as the ends of edges.
struct PairFacts {
  /// Some name stands on both sides, as it does unless the sides are different kinds of thing.
  bool shared = false;
  /// No loop, and each edge once, or each once in both directions.
  bool simple = false;
  /// Simple and connected.
  bool plain = false;
};

PairFacts facts_of(Sample rows, std::size_t one, std::size_t other);

}  // namespace pebblewalk::io
