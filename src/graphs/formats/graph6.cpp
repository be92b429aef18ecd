#include <fmt/core.h>

#include <algorithm>
#include <bit>
#include <optional>

#include "graphs/builder/graph_builder.hpp"
#include "graphs/formats/formats.hpp"
#include "support/numbers.hpp"
#include "support/words.hpp"

// graph6, sparse6 and digraph6, after Brendan McKay's description in nauty's formats.txt. nauty's
// own reader ends the process on bad input, so it is not used.
namespace pebblewalk::io {
namespace {

constexpr bool is_sextet(char letter) { return letter >= '?' && letter <= '~'; }

/// Six bits to a letter, highest first.
class Sextets {
 public:
  explicit Sextets(std::string_view letters) : letters_(letters) {}

  [[nodiscard]] std::uint64_t left() const { return 6 * letters_.size() - used_; }
  bool bit() {
    const unsigned sextet = letters_[used_ / 6] - '?';
    return (sextet >> (5 - used_++ % 6) & 1U) != 0;
  }
  std::uint64_t number(unsigned bits) {
    std::uint64_t value = 0;
    for (; bits > 0; --bits) value = value << 1U | (bit() ? 1U : 0U);
    return value;
  }

 private:
  std::string_view letters_;
  std::uint64_t used_ = 0;
};

std::optional<std::uint64_t> take_order(std::string_view& line) {
  const std::size_t marks = (line.starts_with('~') ? 1 : 0) + (line.starts_with("~~") ? 1 : 0);
  const unsigned letters = marks == 0 ? 1 : 3 * static_cast<unsigned>(marks);
  if (line.size() < marks + letters) return {};
  const std::uint64_t order = Sextets(line.substr(marks)).number(6 * letters);
  line.remove_prefix(marks + letters);
  return order;
}

std::uint64_t matrix_letters(std::uint64_t nodes, bool directed) {
  return ((directed ? nodes * nodes : nodes * (nodes - 1) / 2) + 5) / 6;
}

void read_matrix_bits(Sextets bits, Node nodes, bool directed, GraphBuilder& builder) {
  for (Node column = 0; column < nodes; ++column) {
    for (Node row = 0; row < (directed ? nodes : column); ++row) {
      if (bits.bit()) builder.add_edge(row, column);
    }
  }
}

// Returns false if the bits end in something other than padding, which is ones after at most one 0.
bool read_sparse_bits(Sextets bits, Node nodes, GraphBuilder& builder) {
  const auto width = static_cast<unsigned>(nodes == 0 ? 0 : std::bit_width(nodes - 1));
  std::uint64_t current = 0;
  while (bits.left() > width) {
    if (bits.bit()) ++current;
    const std::uint64_t other = bits.number(width);
    if (other > current) {
      current = other;
    } else if (current < nodes) {
      builder.add_edge(static_cast<Node>(other), static_cast<Node>(current));
    }
  }
  const auto spare = static_cast<unsigned>(bits.left());
  return spare < 6 && std::popcount(bits.number(spare)) == static_cast<int>(spare);
}

Loaded graph_of_line(std::string_view line, const TextReader& text) {
  const bool sparse = line.starts_with(':');
  const bool directed = line.starts_with('&');
  if (line.starts_with(';')) text.fail("incremental sparse6 is not read; convert it with copyg -s");
  if (sparse || directed) line.remove_prefix(1);
  if (const auto* bad = std::ranges::find_if_not(line, is_sextet); bad != line.end()) {
    text.fail(fmt::format("graph6 and sparse6 have only the letters from ? to ~, not {}",
                          cited({bad, line.end()})));
  }
  const std::optional<std::uint64_t> order = take_order(line);
  if (!order) text.fail("the line stops before the number of nodes: it is truncated");
  GraphBuilder builder(text);
  builder.declare_numbered(*order, 0);
  const auto nodes = static_cast<Node>(*order);
  if (sparse) {
    if (!read_sparse_bits(Sextets(line), nodes, builder)) {
      text.note(text.line(), "the line stops in the middle of an edge; it may be truncated");
    }
  } else if (const std::uint64_t needed = matrix_letters(nodes, directed); line.size() == needed) {
    read_matrix_bits(Sextets(line), nodes, directed, builder);
  } else {
    text.fail(fmt::format("the edges of {} take {}, but the line has {}{}", counted(nodes, "node"),
                          counted(needed, "letter"), grouped(line.size()),
                          line.size() < needed ? ": it is truncated" : ""));
  }
  if (directed) builder.set_directed();
  Loaded loaded = builder.finish();
  if (sparse) loaded.format = "sparse6";
  if (directed) loaded.format = "digraph6";
  return loaded;
}

}  // namespace

bool is_graph6_line(std::string_view line) {
  const bool sparse = line.starts_with(':');
  const bool directed = line.starts_with('&');
  if (sparse || directed) line.remove_prefix(1);
  if (!std::ranges::all_of(line, is_sextet)) return false;
  const std::optional<std::uint64_t> order = take_order(line);
  return order &&
         (sparse || *order > max_graph_nodes || line.size() == matrix_letters(*order, directed));
}

bool is_clean_graph6_line(std::string_view line) {
  if (!is_graph6_line(line)) return false;
  if (line[0] == ':' || line[0] == '&') return true;
  const std::uint64_t nodes = take_order(line).value_or(0);
  const std::uint64_t spare = (6 - nodes * (nodes - 1) / 2 % 6) % 6;
  return line.empty() || (line.back() - '?') % (1U << spare) == 0;
}

void read_graph6(const Reading& reading) {
  for (std::string_view line; reading.text.next_filled_line(line);) {
    for (const std::string_view header : {">>graph6<<", ">>sparse6<<", ">>digraph6<<"}) {
      if (is_keyword(line.substr(0, header.size()), header)) line.remove_prefix(header.size());
    }
    // geng reports on lines such as ">A geng -c 5", which 2>&1 mixes in.
    if (line.empty() || line.starts_with('#') || line.starts_with(">A ") ||
        line.starts_with(">Z ")) {
      continue;
    }
    reading.offer([&] { return graph_of_line(line, reading.text); });
  }
}

}  // namespace pebblewalk::io
