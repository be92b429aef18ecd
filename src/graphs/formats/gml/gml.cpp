#include <fmt/core.h>

#include <optional>
#include <vector>

#include "graphs/builder/graph_builder.hpp"
#include "graphs/builder/positions.hpp"
#include "graphs/formats/formats.hpp"
#include "graphs/formats/gml/gml_tokens.hpp"
#include "support/input/limits.hpp"
#include "support/numbers.hpp"
#include "support/words.hpp"

// Michael Himsolt's Graph Modelling Language: nested lists of keys and values.
namespace pebblewalk::io {
namespace {

/// The attributes of one node or edge.
struct GmlItem {
  Line line = 0;
  std::optional<std::string> id{};
  std::optional<std::string> source{};
  std::optional<std::string> target{};
  std::optional<std::string> label{};
  std::optional<std::string> name{};
  std::array<std::string, 2> ports{};
  Coordinates coordinates{};
};

class GmlReader {
 public:
  explicit GmlReader(const Reading& reading)
      : reading_(reading), text_(reading.text), tokens_(reading.text), builder_(reading.text) {}

  void read() {
    for (Kind kind = tokens_.next(); kind != Kind::end; kind = tokens_.next()) {
      if (kind == Kind::close) {
        close_list();
      } else if (kind == Kind::word && !real_number(tokens_.spelling())) {
        read_value(std::string(tokens_.spelling()));
      } else {
        text_.fail("expected a GML key, not " + cited(tokens_.spelling()));
      }
    }
    if (!lists_.empty()) text_.fail("a list is not closed with ]: the file is truncated");
  }

 private:
  using Kind = GmlTokens::Kind;

  [[nodiscard]] bool is_within(std::string_view item) const {
    return lists_.size() >= 2 && lists_[0] == "graph" && lists_[1] == item;
  }

  void read_value(const std::string& key) {
    const Kind kind = tokens_.next();
    if (kind == Kind::end) text_.fail(cited(key) + " has no value: the file is truncated");
    if (kind == Kind::close) text_.fail(cited(key) + " has no value");
    if (kind == Kind::open) {
      open_list(key);
      return;
    }
    std::string_view value = tokens_.spelling();
    // A bare 007 is the integer 7.
    while (kind == Kind::word && value.size() > 1 && value[0] == '0' && is_digit(value[1])) {
      value.remove_prefix(1);
    }
    if (lists_.size() == 1 && is_keyword(key, "directed") && value == "1") builder_.set_directed();
    if (lists_.size() == 2) take_attribute(key, value);
    if (lists_.size() > 2 && lists_[2] == "graphics") item_.coordinates.take_on_screen(key, value);
  }

  // Keys may come in any letter case, but a user's own "Source" must not displace "source".
  void take_attribute(std::string_view key, std::string_view value) {
    const auto take = [&](std::string_view wanted, std::optional<std::string>& target) {
      if (key == wanted || (!target && is_keyword(key, wanted))) target = value;
    };
    take("id", item_.id);
    take("source", item_.source);
    take("target", item_.target);
    take("label", item_.label);
    take("name", item_.name);
    if (const auto end = end_of_port_attribute(key)) item_.ports.at(*end) = value;
    item_.coordinates.take(key, value);
  }

  void open_list(const std::string& key) {
    if (lists_.size() == max_nesting) {
      text_.fail(fmt::format("brackets are nested deeper than the limit of {}", max_nesting));
    }
    const std::string& list = lists_.emplace_back(lowered(key));
    if (lists_.size() == 2) item_ = {text_.line()};
    const bool too_deep =
        lists_.size() > 2 && (is_within("node") || is_within("edge") || is_within("graph"));
    if ((list == "node" || list == "edge") && (lists_.size() == 1 || too_deep)) {
      text_.fail("this " + list + " is not directly inside the graph; check the brackets above");
    }
  }

  void close_list() {
    if (lists_.empty()) text_.fail("this ] closes nothing");
    if (lists_.size() == 2 && is_within("node")) {
      add_node();
    } else if (lists_.size() == 2 && is_within("edge")) {
      add_edge();
    } else if (lists_.size() == 2 && item_.source && item_.target) {
      text_.fail(item_.line, cited(lists_[1]) +
                                 " has a source and a target, but is not the 'edge' of a 'graph'");
    }
    if (lists_.size() == 1 && lists_[0] == "graph") {
      reading_.offer([&] { return builder_.finish(); });
      builder_ = GraphBuilder(text_);
    }
    lists_.pop_back();
  }

  // A node that no edge touches needs no id.
  void add_node() {
    const std::string label = item_.label.value_or(item_.name.value_or(""));
    if (!item_.id) item_.id = label.empty() ? fmt::format("#{}", builder_.ids().size()) : label;
    const Node node = builder_.declared(*item_.id, item_.line);
    builder_.set_label(node, label);
    if (const auto position = item_.coordinates.position()) builder_.set_position(node, *position);
  }

  void add_edge() {
    if (!item_.source || !item_.target)
      text_.fail(item_.line, "the edge lacks a source or a target");
    const Node from = builder_.mentioned(*item_.source, item_.line);
    builder_.add_edge(from, builder_.mentioned(*item_.target, item_.line));
    builder_.state_ports({item_.ports[0], item_.ports[1]}, item_.line);
  }

  const Reading& reading_;
  const TextReader& text_;
  GmlTokens tokens_;
  GraphBuilder builder_;
  /// The keys of the lists that are open, in lower case.
  std::vector<std::string> lists_;
  GmlItem item_;
};

}  // namespace

void read_gml(const Reading& reading) { GmlReader(reading).read(); }

}  // namespace pebblewalk::io
