#include <optional>

#include "graphs/builder/graph_builder.hpp"
#include "graphs/formats/declared_count.hpp"
#include "graphs/formats/formats.hpp"
#include "graphs/formats/quoting.hpp"
#include "support/numbers.hpp"
#include "support/words.hpp"

// The networks (.net) and projects (.paj) of Batagelj and Mrvar's Pajek.
namespace pebblewalk::io {
namespace {

/// One network: its *Vertices, and the sections of edges that follow.
class PajekNetwork {
 public:
  PajekNetwork(const TextReader& text, std::string_view sizes) : text_(text), builder_(text) {
    const std::optional<std::uint64_t> nodes = whole_number(take_word(sizes));
    if (!nodes) text.fail("*Vertices needs the number of nodes");
    builder_.declare_numbered(*nodes, 1);
    nodes_ = *nodes;
    first_mode_ = whole_number(take_word(sizes)).value_or(0);
    if (first_mode_ > nodes_) text.fail("the first mode has more nodes than the network");
  }

  void begin_section(std::string_view heading, std::string_view rest) {
    end_section();
    if (is_any_of(heading, {"edges", "arcs"})) {
      section_ = Section::pairs;
      declared_ = whole_number(trimmed(rest));
    } else if (is_any_of(heading, {"edgeslist", "arcslist"})) {
      section_ = Section::lists;
    } else if (is_keyword(heading, "matrix")) {
      section_ = Section::matrix;
      declared_ = (first_mode_ == 0 ? nodes_ : first_mode_) * (nodes_ - first_mode_);
    } else {
      text_.fail("Pajek's section " + cited(heading) + " is not read");
    }
    arcs_ = is_keyword(heading.substr(0, 4), "arcs");
    section_line_ = text_.line();
  }

  void read_line(std::string_view line) {
    if (arcs_) builder_.set_directed();
    if (section_ == Section::vertices) read_vertex(line);
    if (section_ == Section::matrix) read_matrix_row(line);
    if (section_ == Section::pairs || section_ == Section::lists) read_edges(line);
  }

  void end_section() {
    const char* const noun = section_ == Section::matrix ? "value" : "edge";
    // Some programs write *Edges 1 for the number of a relation.
    if (declared_ && (declared_ != 1 || section_ == Section::matrix)) {
      compare_with_header(text_, section_line_, *declared_, listed_, noun);
    }
    declared_.reset();
    listed_ = 0;
  }

  Loaded finish() {
    Loaded loaded = builder_.finish();
    if (section_ == Section::vertices)
      text_.note(0, "no *Edges or *Arcs follow the nodes; the file may be truncated");
    return loaded;
  }

 private:
  enum class Section : std::uint8_t { vertices, pairs, lists, matrix };

  // Published data sets have labels that lack their closing quote. Those end with their line.
  std::string take_quoted(std::string_view& line) const {
    const std::size_t close = std::min(closing_quote(line, 0), line.size());
    if (close == line.size()) {
      if (text_.line_is_unended()) text_.fail("a quote is not closed; the file may be truncated");
      text_.note(text_.line(), "a quote is not closed, so the label ends with its line");
    }
    std::string label;
    append_unquoted(label, line.substr(1, close - 1));
    line.remove_prefix(std::min(close + 1, line.size()));
    return label;
  }

  void read_vertex(std::string_view line) {
    const Node node = builder_.numbered(take_word(line));
    line = trimmed(line);
    if (line.starts_with('"')) {
      builder_.set_label(node, take_quoted(line));
    } else {
      builder_.set_label(node, take_word(line));
    }
    const std::optional<double> x = real_number(take_word(line));
    const std::optional<double> y = real_number(take_word(line));
    if (x && y) builder_.set_position(node, {*x, *y});
  }

  void read_edges(std::string_view line) {
    std::string_view word = take_word(line);
    // In a network of several relations, an edge may begin with the number of its own.
    if (word.ends_with(':')) word = take_word(line);
    const Node from = builder_.numbered(word);
    ++listed_;
    if (section_ == Section::pairs) {
      builder_.add_edge(from, builder_.numbered(take_word(line)));
      return;
    }
    while (!(word = take_word(line)).empty()) {
      builder_.add_edge(from, builder_.numbered(word.substr(word.starts_with('-') ? 1 : 0)));
    }
  }

  void read_matrix_row(std::string_view line) {
    const std::uint64_t columns = nodes_ - first_mode_;
    for (std::string_view word; !(word = take_word(line)).empty(); ++listed_) {
      const std::optional<double> value = real_number(word);
      if (!value) text_.fail("expected a number in the matrix, not " + cited(word));
      if (listed_ == declared_) text_.fail("there are more values than the matrix has room for");
      if (*value == 0) continue;
      builder_.add_edge(static_cast<Node>(listed_ / columns),
                        static_cast<Node>(first_mode_ + listed_ % columns));
    }
  }

  const TextReader& text_;
  GraphBuilder builder_;
  std::uint64_t nodes_ = 0;
  /// In a two-mode network, how many nodes the first mode has.
  std::uint64_t first_mode_ = 0;
  Section section_ = Section::vertices;
  bool arcs_ = false;
  Line section_line_ = 0;
  std::optional<std::uint64_t> declared_;
  std::uint64_t listed_ = 0;
};

}  // namespace

void read_pajek(const Reading& reading) {
  TextReader& text = reading.text;
  std::optional<PajekNetwork> network;
  // A project's partitions and vectors have *Vertices of their own.
  bool in_other_object = false;
  const auto end_network = [&] {
    if (!network) return;
    network->end_section();
    reading.offer([&] { return network->finish(); });
    network.reset();
  };
  for (std::string_view line; text.next_filled_line(line);) {
    if (line[0] == '%' || line[0] == '#' || line.starts_with("/*")) continue;
    const bool is_heading = line[0] == '*';
    std::string_view rest = line.substr(1);
    const std::string_view heading = is_heading ? take_word(rest) : "";
    if (is_any_of(heading,
                  {"network", "partition", "vector", "permutation", "cluster", "hierarchy"})) {
      end_network();
      in_other_object = !is_keyword(heading, "network");
    } else if (in_other_object) {
      continue;
    } else if (is_keyword(heading, "vertices")) {
      end_network();
      network.emplace(text, rest);
    } else if (!network) {
      text.fail("a Pajek network begins with *Vertices, not " + cited(line));
    } else if (is_heading) {
      network->begin_section(heading, rest);
    } else {
      network->read_line(line);
    }
  }
  end_network();
}

}  // namespace pebblewalk::io
