#include "graphs/formats/dot/dot_guard.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>
#include <vector>

#include "model/limits.hpp"
#include "support/input/limits.hpp"
#include "support/numbers.hpp"
#include "support/words.hpp"

namespace pebblewalk::io {
namespace {

// Graphviz quotes a bad word in its message, and overruns a buffer if it is much longer.
constexpr std::size_t max_bare_word = 500;
// Its grammar recurses along a -- b -- c.
constexpr std::uint64_t max_chain = 2000;

class DotGuard {
 public:
  DotGuard(std::string_view dot, const TextReader& text) : dot_(dot), text_(text) {}

  void scan() {
    while (at_ < dot_.size()) {
      const std::string_view rest = dot_.substr(at_);
      if (rest.starts_with("//") || rest[0] == '#') {
        at_ = dot_.find('\n', at_);
      } else if (rest.starts_with("/*")) {
        const std::size_t end = dot_.find("*/", at_ + 2);
        if (end == std::string_view::npos)
          fail("a comment is not closed; the file may be truncated");
        at_ = end + 2;
      } else if (rest.starts_with("--") || rest.starts_with("->")) {
        take_edge_mark();
      } else if (rest[0] == '"' || rest[0] == '<' || is_in_word(rest[0])) {
        skip_name();
        if (!in_attributes_) take_operand(1);
      } else {
        take_mark(rest[0]);
      }
    }
    if (blocks_.size() > 1) fail("a brace is not closed; the file may be truncated");
  }

 private:
  /// What is known of the statement being read within a pair of braces.
  struct Block {
    std::uint64_t names = 0;
    /// At most this many nodes stand left of the last edge mark, and in the operand being read.
    std::uint64_t left = 0;
    std::uint64_t operand = 0;
    std::uint64_t chain = 0;
    bool continues = false;
  };

  static bool is_in_word(char letter) {
    return is_letter(letter) || is_digit(letter) || letter == '_' || letter == '.' ||
           (letter & 0x80) != 0;
  }

  [[noreturn]] void fail(const std::string& cause) const {
    text_.fail(std::ranges::count(dot_.substr(0, std::min(at_, dot_.size() - 1)), '\n') + 1, cause);
  }

  void skip_name() {
    const char first = dot_[at_];
    std::size_t end = at_ + 1;
    if (is_in_word(first)) {
      while (end < dot_.size() && is_in_word(dot_[end])) ++end;
      if (end - at_ > max_bare_word) fail("a name as long as this needs quotes");
    }
    for (std::size_t open = is_in_word(first) ? 0 : 1; open > 0; ++end) {
      if (end >= dot_.size()) fail("a quote is not closed; the file may be truncated");
      if (first == '<' && dot_[end] == '<') ++open;
      if (dot_[end] == (first == '<' ? '>' : '"')) --open;
      if (first == '"' && dot_[end] == '\\') ++end;
    }
    after_subgraph_ =
        is_keyword(dot_.substr(at_, end - at_), "subgraph") ? 2 : std::max(after_subgraph_ - 1, 0);
    at_ = end;
  }

  void take_edge_mark() {
    Block& block = blocks_.back();
    block.left = std::exchange(block.operand, 0);
    block.continues = true;
    if (++block.chain > max_chain) {
      fail(fmt::format("one statement chains more edges than the limit of {}", grouped(max_chain)));
    }
    at_ += 2;
  }

  // {a b c} -- {d e f} makes nine edges.
  void take_operand(std::uint64_t nodes) {
    Block& block = blocks_.back();
    if (!std::exchange(block.continues, after_subgraph_ > 0))
      block = {.names = block.names, .continues = block.continues};
    block.names += nodes;
    block.operand += nodes;
    edges_ += block.left * nodes;
    if (edges_ > max_graph_edges)
      fail("the graph has more edges than the limit of " + grouped(max_graph_edges));
  }

  void take_mark(char mark) {
    if (mark == '[' || mark == ']') in_attributes_ = mark == '[';
    if (mark == ',' && !in_attributes_) blocks_.back().continues = true;
    if (mark == '{' || mark == '}') after_subgraph_ = 0;
    if (mark == '{') blocks_.emplace_back();
    if (blocks_.size() > max_nesting + 1) {
      fail(fmt::format("braces are nested deeper than the limit of {}", max_nesting));
    }
    if (mark == '}' && blocks_.size() > 1) {
      const std::uint64_t names = blocks_.back().names;
      blocks_.pop_back();
      take_operand(names);
    }
    ++at_;
  }

  std::string_view dot_;
  const TextReader& text_;
  std::size_t at_ = 0;
  std::vector<Block> blocks_{1};
  std::uint64_t edges_ = 0;
  /// 2 on the word "subgraph", 1 on the name that follows it.
  int after_subgraph_ = 0;
  bool in_attributes_ = false;
};

}  // namespace

void require_safe_dot(std::string_view dot, const TextReader& text) { DotGuard(dot, text).scan(); }

}  // namespace pebblewalk::io
