#include "graphs/table/headings.hpp"

namespace pebblewalk::io {
namespace {

constexpr std::string_view node_words =
    " node nodes vertex vertices name label id index person people user friend actor author city"
    " character town station stop airport junction intersection place location site room gene"
    " protein species page host router device endpoint point item entity interactor neighbour"
    " neighbor parent child follower followee employee manager predator prey caller callee column"
    " col var v n knoten ";
constexpr std::string_view edge_words =
    " index unnamed unnamed0 row no nr edge edgeid link linkid key weight cost distance dist length"
    " capacity value count score time timestamp date year type label interaction relation ";
constexpr std::string_view caption_words =
    " table figure graph network sheet example nodes vertices edges list links rows row n m total "
    "totals"
    " grandtotal sum all count average summe gesamt ";

// Pairs of words for the two ends, the surest first.
constexpr std::string_view sure_pairs =
    "source target from to src dst src dest src tgt src trg source dest source destination origin"
    " dest origin destination source sink sender receiver sender recipient init term von nach"
    " quelle ziel source cible origen destino";
// These may be about something else, such as times, unless they come first or speak of nodes.
constexpr std::string_view weak_pairs = "start end tail head first second left right u v";

// In lower case, without spaces, punctuation or a unit in brackets.
std::string heading_of(std::string_view cell) {
  std::string heading = lowered(cell.substr(0, std::min<std::size_t>(cell.find('('), 100)));
  std::erase_if(heading, [](char letter) { return !is_letter(letter) && !is_digit(letter); });
  return heading;
}

bool is_among(std::string_view word, std::string_view words) {
  return !word.empty() && contains(words, " " + std::string(word) + " ");
}

bool speaks_of_nodes(std::string_view word) {
  for (const std::string_view suffix : {"id", "name"}) {
    if (word.size() > suffix.size() && word.ends_with(suffix)) word.remove_suffix(suffix.size());
  }
  return is_among(word, node_words);
}

// Two headings that differ only in the words of a pair, at their start or end. With `of_nodes` the
// rest speaks of nodes, and otherwise there is no rest.
std::optional<EndColumns> find_ends(std::span<const std::string> headings, std::string_view pairs,
                                    bool of_nodes) {
  while (!pairs.empty()) {
    const std::string first(take_word(pairs));
    const std::string second(take_word(pairs));
    for (std::size_t one = 0; one < headings.size(); ++one) {
      const std::string& heading = headings[one];
      const bool in_front = heading.starts_with(first);
      if (!in_front && !heading.ends_with(first)) continue;
      const std::string rest =
          heading.substr(in_front ? first.size() : 0, heading.size() - first.size());
      const std::size_t other =
          std::ranges::find(headings, in_front ? second + rest : rest + second) - headings.begin();
      if (other < headings.size() && (of_nodes ? speaks_of_nodes(rest) : rest.empty()))
        return {{one, other}};
    }
  }
  return {};
}

}  // namespace

std::optional<EndColumns> named_ends(const SampleRow& row) {
  constexpr std::size_t max_headings = 200;
  std::vector<std::string> headings(std::clamp<std::size_t>(row.cells.size(), 2, max_headings));
  for (std::size_t at = 0; at < headings.size(); ++at) headings[at] = heading_of(row.cell(at));
  auto ends = find_ends(headings, sure_pairs, false);
  if (!ends) ends = find_ends(headings, sure_pairs, true);
  if (!ends) ends = find_ends(headings, weak_pairs, true);
  if (!ends) ends = find_ends(headings, "1 2 a b", true);
  if (!ends) ends = find_ends(std::span(headings).first(2), weak_pairs, false);
  return ends ? ends : find_ends(headings, "u v", false);
}

bool are_node_headings(std::string_view one, std::string_view other) {
  const auto is_heading = [](const std::string& word) {
    return speaks_of_nodes(word) || contains(word, "node") || contains(word, "vertex") ||
           (word.size() > 3 && speaks_of_nodes(word.substr(0, word.size() - 1)));
  };
  return (one.ends_with("_1") && other == std::string(one.substr(0, one.size() - 1)) + "2") ||
         (is_heading(heading_of(one)) && is_heading(heading_of(other)));
}

bool is_edge_heading(std::string_view cell) {
  return cell.empty() || cell == "#" || is_among(heading_of(cell), edge_words);
}

bool is_caption(std::string_view cell) { return is_among(heading_of(cell), caption_words); }

}  // namespace pebblewalk::io
