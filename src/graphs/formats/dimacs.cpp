#include "graphs/builder/graph_builder.hpp"
#include "graphs/builder/positions.hpp"
#include "graphs/formats/declared_count.hpp"
#include "graphs/formats/formats.hpp"
#include "support/numbers.hpp"
#include "support/words.hpp"

// The formats of the DIMACS challenges on colouring, shortest paths and flows, and PACE's variant,
// whose edges have no letter.
namespace pebblewalk::io {
namespace {

class DimacsReader {
 public:
  explicit DimacsReader(TextReader& text) : text_(text), builder_(text) {}

  Loaded read() {
    for (std::string_view line; text_.next_filled_line(line);) {
      if (contains("cC#%", line.substr(0, 1))) continue;
      std::string_view rest = line;
      const std::string_view kind = take_word(rest);
      if (is_keyword(kind, "p")) {
        read_problem(rest);
      } else if (problem_line_ == 0) {
        text_.fail("a DIMACS file begins with a line such as 'p edge 5 7', not " + cited(line));
      } else if (is_any_of(kind, {"e", "a"}) || whole_number(kind)) {
        if (is_keyword(kind, "a")) builder_.set_directed();
        read_edge(whole_number(kind) ? line : rest, !whole_number(kind));
      } else if (is_keyword(kind, "v")) {
        read_position(rest);
      } else if (!is_any_of(kind, {"n", "d", "x", "f"})) {
        text_.fail("expected an edge such as 'e 1 2', not " + cited(line));
      }
    }
    if (problem_line_ == 0) text_.fail(0, "there is no line such as 'p edge 5 7'");
    return finish();
  }

 private:
  void read_problem(std::string_view rest) {
    if (problem_line_ != 0) text_.fail("there is a second 'p' line");
    std::string_view word = take_word(rest);
    if (is_any_of(word, {"cnf", "wcnf", "sat"}))
      text_.fail("this is a DIMACS formula, not a graph");
    if (is_keyword(word, "aux")) text_.fail("this DIMACS file has no edges; give the .gr file");
    // PACE's hitting set and hypertree width, and others that begin so, have hypergraphs.
    if (is_keyword(word.substr(0, 1), "h")) extras_ = 0;
    const bool two_sided = is_keyword(word, "ocr");
    if (!whole_number(word)) word = take_word(rest);
    const std::optional<std::uint64_t> nodes = whole_number(word);
    const std::optional<std::uint64_t> edges = whole_number(take_word(rest));
    if (!nodes || !edges || two_sided)
      text_.fail("the 'p' line needs the numbers of nodes and edges");
    builder_.declare_numbered(*nodes, 1);
    builder_.require_edges_within_limit(*edges / 2);
    edges_ = *edges;
    problem_line_ = text_.line();
  }

  // A weight may follow the ends, but then on every line: a hypergraph has lines of any length.
  void read_edge(std::string_view rest, bool lettered) {
    const Node from = builder_.numbered(take_word(rest));
    builder_.add_edge(from, builder_.numbered(take_word(rest)));
    if (lettered) return;
    std::size_t extras = 0;
    while (real_number(take_word(rest))) ++extras;
    if (!extras_) extras_ = extras;
    if (extras != extras_) {
      text_.fail(fmt::format("the line has {} where an edge has {}; hyperedges are not read",
                             counted(2 + extras, "number"), 2 + extras_.value_or(0)));
    }
  }

  void read_position(std::string_view rest) {
    const std::string_view id = take_word(rest);
    const std::optional<double> x = real_number(take_word(rest));
    const std::optional<double> y = real_number(take_word(rest));
    if (x && y && whole_number(id)) builder_.set_position(builder_.numbered(id), flipped({*x, *y}));
  }

  // Well-known benchmarks list each edge twice and count it once, or the other way round.
  Loaded finish() {
    const std::uint64_t listed = builder_.edges().size();
    if (edges_ == 2 * listed && listed > 0) {
      text_.note(problem_line_,
                 fmt::format("the header declares {}, twice what the file lists; either "
                             "it counts both directions or the file is truncated",
                             counted(edges_, "edge")));
    } else if (listed < edges_) {
      compare_with_header(text_, problem_line_, edges_, listed, "edge");
    }
    Loaded loaded = builder_.finish();
    if (listed > edges_ && loaded.instance.graph.edges() != edges_) {
      compare_with_header(text_, problem_line_, edges_, listed, "edge");
    }
    return loaded;
  }

  TextReader& text_;
  GraphBuilder builder_;
  Line problem_line_ = 0;
  std::uint64_t edges_ = 0;
  /// How many numbers follow the ends of an edge that has no letter.
  std::optional<std::size_t> extras_;
};

}  // namespace

void read_dimacs(const Reading& reading) {
  reading.offer([&] { return DimacsReader(reading.text).read(); });
}

}  // namespace pebblewalk::io
