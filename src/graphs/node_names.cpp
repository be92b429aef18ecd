#include "graphs/node_names.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <numeric>
#include <span>
#include <utility>

#include "graphs/builder/id_table.hpp"
#include "pebblewalk/error.hpp"
#include "support/numbers.hpp"
#include "support/words.hpp"

namespace pebblewalk::io {
namespace {

constexpr std::size_t max_suggested = 5;

std::vector<Node> nodes_called(const std::vector<std::string>& words, const std::string& word) {
  std::vector<Node> nodes;
  for (Node node = 0; node < words.size(); ++node) {
    if (words[node] == word) nodes.push_back(node);
  }
  return nodes;
}

std::string listed_names(const Instance& instance, std::span<const Node> nodes) {
  std::string text;
  for (const Node node : nodes.first(std::min(nodes.size(), max_suggested))) {
    text += (text.empty() ? "" : ", ") + cited(instance.name(node));
  }
  return nodes.size() > max_suggested ? text + ", ..." : text;
}

// Levenshtein's distance.
std::size_t edits_between(std::string_view one, std::string_view other) {
  static thread_local std::vector<std::size_t> row;
  row.resize(other.size() + 1);
  std::iota(row.begin(), row.end(), 0);
  for (const char letter : one) {
    std::size_t diagonal = row[0]++;
    for (std::size_t at = 1; at < row.size(); ++at) {
      const std::size_t changed = diagonal + (letter == other[at - 1] ? 0 : 1);
      diagonal = std::exchange(row[at], std::min({changed, row[at] + 1, row[at - 1] + 1}));
    }
  }
  return row.back();
}

std::vector<Node> near_misses(const Loaded& loaded, const std::string& word) {
  const std::string wanted = lowered(word);
  std::size_t best = wanted.size() > 2 ? 2 : 1;
  std::vector<Node> nodes;
  const auto consider = [&](Node node, const std::string& spelling) {
    const std::string name = lowered(spelling);
    std::size_t edits = wanted.size() >= 3 && contains(name, wanted) ? 2 : best + 1;
    if (std::max(name.size(), wanted.size()) - std::min(name.size(), wanted.size()) <= best) {
      edits = std::min(edits, edits_between(name, wanted));
    }
    if (edits > best || (edits > 0 && edits >= wanted.size())) return;
    if (edits < std::exchange(best, edits)) nodes.clear();
    if (nodes.empty() || nodes.back() != node) nodes.push_back(node);
  };
  for (Node node = 0; node < loaded.instance.names.size(); ++node) {
    consider(node, loaded.instance.names[node]);
    if (!loaded.labels.empty()) consider(node, loaded.labels[node]);
  }
  return nodes;
}

[[noreturn]] void reject_unknown_node(const Loaded& loaded, const std::string& word) {
  const Instance& instance = loaded.instance;
  const std::string message = fmt::format("{}: there is no node {}", loaded.source, cited(word));
  if (const std::vector<Node> near = near_misses(loaded, word); !near.empty()) {
    throw InputError(fmt::format("{}; did you mean {}?", message, listed_names(instance, near)));
  }
  if (instance.graph.nodes() == 0) throw InputError(message);
  throw InputError(fmt::format("{}; the first of its {} is {} and the last {}", message,
                               counted(instance.graph.nodes(), "node"), cited(instance.name(0)),
                               cited(instance.name(instance.graph.nodes() - 1))));
}

}  // namespace

void name_by_labels(Loaded& loaded) {
  std::vector<std::string>& names = loaded.instance.names;
  const std::vector<std::string>& labels = loaded.labels;
  loaded.ids.reserve(labels.size());
  IdTable spellings;
  std::vector<Node> spelling_of(labels.size());
  std::vector<Node> uses(labels.size());
  for (Node node = 0; node < labels.size(); ++node) {
    loaded.ids.push_back(loaded.instance.name(node));
    spelling_of[node] = spellings.intern(labels[node].empty() ? loaded.ids[node] : labels[node]);
    ++uses[spelling_of[node]];
  }
  names = loaded.ids;
  for (Node node = 0; node < labels.size(); ++node) {
    if (labels[node].empty()) continue;
    const bool shared = uses[spelling_of[node]] > 1;
    names[node] = shared ? labels[node] + " (" + loaded.ids[node] + ")" : labels[node];
  }
}

Node find_node(const Loaded& loaded, const std::string& word, const Notes& notes) {
  const Instance& instance = loaded.instance;
  const std::vector<Node> by_id = nodes_called(loaded.ids, word);
  std::vector<Node> nodes = nodes_called(instance.names, word);
  if (nodes.size() == 1 && !by_id.empty() && by_id != nodes && notes) {
    notes(fmt::format("{}: took {} as a label; it is also the id of {}", loaded.source, cited(word),
                      listed_names(instance, by_id)));
  }
  if (nodes.empty()) nodes = by_id;
  if (nodes.empty() && !word.empty()) nodes = nodes_called(loaded.labels, word);
  if (nodes.size() == 1) return nodes[0];
  if (nodes.size() > 1) {
    throw InputError(fmt::format("{}: {} is ambiguous: it is the label of {} ({}); give an id",
                                 loaded.source, cited(word), counted(nodes.size(), "node"),
                                 listed_names(instance, nodes)));
  }
  // In an instance file, a node's id is its index.
  const std::optional<std::uint64_t> index = whole_number(word);
  const bool by_index = instance.names.empty() || loaded.format == "instance";
  if (by_index && index && *index < instance.graph.nodes() && std::to_string(*index) == word &&
      (instance.names.empty() || !whole_number(instance.names[*index]))) {
    return static_cast<Node>(*index);
  }
  reject_unknown_node(loaded, word);
}

}  // namespace pebblewalk::io
