#include "graphs/formats/detect.hpp"

#include <algorithm>

#include "graphs/formats/formats.hpp"
#include "pebblewalk/error.hpp"
#include "support/input/foreign.hpp"
#include "support/numbers.hpp"
#include "support/option_names.hpp"
#include "support/words.hpp"

namespace pebblewalk::io {
namespace {

std::string extension_of(std::string_view name) {
  std::string lower = lowered(name.substr(name.rfind('/') + 1));
  if (lower.ends_with(".gz")) lower.resize(lower.size() - 3);
  return contains(lower, ".") ? lower.substr(lower.rfind('.') + 1) : "";
}

std::string_view take_line(std::string_view& text) {
  const std::string_view line = text.substr(0, text.find('\n'));
  text.remove_prefix(std::min(line.size() + 1, text.size()));
  return trimmed(line);
}

// The comments of all formats but DIMACS.
std::string_view after_comments(std::string_view text) {
  while (true) {
    text = trimmed(text);
    if (text.starts_with("/*") && contains(text, "*/")) {
      text.remove_prefix(text.find("*/") + 2);
    } else if (text.starts_with('#') || text.starts_with('%') || text.starts_with("//")) {
      take_line(text);
    } else {
      return text;
    }
  }
}

std::string_view take_keyword(std::string_view& text) {
  text = after_comments(text);
  const std::string_view word =
      text.substr(0, std::ranges::find_if_not(text, is_letter) - text.begin());
  text = after_comments(text.substr(word.size()));
  return word;
}

bool begins_dot(std::string_view text) {
  std::string_view word = take_keyword(text);
  if (is_keyword(word, "strict")) word = take_keyword(text);
  if (!is_any_of(word, {"graph", "digraph"})) return false;
  const std::size_t end_of_name =
      text.starts_with('"') ? text.find('"', 1) + 1 : text.find_first_of(" \t\n{");
  return after_comments(text.substr(std::min(end_of_name, text.size()))).starts_with('{');
}

// Lines such as Creator "yFiles" may come first.
bool begins_gml(std::string_view text) {
  for (int lines = 0; lines < 20 && !text.empty(); ++lines) {
    std::string_view rest = text;
    if (is_keyword(take_keyword(rest), "graph") && rest.starts_with('[')) return true;
    const std::string_view line = take_line(text);
    if (is_keyword(line.substr(0, 9), "creator \"") && contains(line, "graph [")) return true;
  }
  return false;
}

bool begins_dimacs(std::string_view text) {
  if (contains(text.substr(0, 200), "\np edge ")) return true;
  std::string_view line;
  while (!text.empty() && (line.empty() || contains("cC#%", line.substr(0, 1))))
    line = take_line(text);
  if (!is_keyword(take_word(line), "p")) return false;
  const std::string_view problem = take_word(line);
  return is_keyword(problem, "aux") ||
         (!whole_number(problem) && whole_number(take_word(line)) && whole_number(take_word(line)));
}

bool begins_map(std::string_view text) {
  for (int lines = 0; lines < 8; ++lines) {
    text = after_comments(text);
    std::string_view line = take_line(text);
    const std::string_view key = take_word(line);
    if (is_keyword(key, "map") && line.empty()) return lines > 0;
    if (is_keyword(key, "type") && is_keyword(trimmed(line), "octile")) return true;
    if (!is_any_of(key, {"type", "height", "width"})) break;
  }
  return false;
}

// Of a line that is longer than the text at hand, only the letters can be checked.
bool begins_graph6(std::string_view text) {
  constexpr std::size_t long_line = 1000;
  const auto in_range = [](char letter) { return letter >= '?' && letter <= '~'; };
  const std::string_view line = take_line(text);
  if (line.starts_with(">>") || line.starts_with(">A ")) return true;
  if (line.size() > long_line) {
    return contains("~:&", line.substr(0, 1)) && std::ranges::all_of(line.substr(1), in_range);
  }
  // A title of one word can have the right length by chance, and so can a row such as Ivy|Jo|{}.
  const std::string_view second = take_line(text = after_comments(text));
  const bool has_bars = contains(line, "|") && contains(second, "|") &&
                        (second.ends_with("|{}") || !is_graph6_line(second));
  return is_graph6_line(line) && second.find_first_of(" \t,;") == std::string_view::npos &&
         !has_bars;
}

// "Bo" and "Cy" are graphs in graph6, and names too. What begins with letters alone is taken for
// graph6 only if its first lines all are, and one is no such word.
bool may_be_names(std::string_view text) {
  const auto is_name = [](std::string_view line) {
    return line.find_first_not_of("abcdefghijklmnopqrstuvwxyz", 1) == std::string_view::npos &&
           line.find_first_of("AEaeiouy") != std::string_view::npos;
  };
  constexpr std::size_t longest_name = 30;
  std::string_view line = take_line(text);
  if (line.size() > longest_name || !std::ranges::all_of(line, is_letter)) return false;
  bool are_all_names = true;
  for (int lines = 0; lines < 20 && !line.empty() && line[0] != '>' && line.size() <= longest_name;
       ++lines, line = take_line(text = after_comments(text))) {
    if (!is_clean_graph6_line(line)) return true;
    are_all_names = are_all_names && is_name(line);
  }
  return are_all_names;
}

bool begins_json(std::string_view text) {
  if (!text.starts_with('{') && !text.starts_with('[')) return false;
  const std::string_view inside = after_comments(text.substr(1));
  return text[0] == '{' || inside.empty() || contains("{[]", inside.substr(0, 1));
}

// An edge list may name its nodes by addresses in angle brackets.
bool begins_xml(std::string_view text) {
  const std::string_view tag = text.substr(0, text.find_first_of(" \t\n>"));
  return text.starts_with("<?") || text.starts_with("<!") ||
         (text.starts_with('<') && !contains(tag, "/"));
}

bool begins_with_three_counts(std::string_view text) {
  std::string_view line = take_line(text);
  return whole_number(take_word(line)) && whole_number(take_word(line)) &&
         whole_number(take_word(line)) && line.empty();
}

// The format's name, or "" if the content could be a table.
std::string_view format_of_content(std::string_view start) {
  const std::string_view text = after_comments(start);
  const std::string comments = lowered(start.substr(0, start.size() - text.size()));
  if (contains(comments, "%matrixmarket") || contains(comments, "% matrixmarket matrix"))
    return "mtx";
  std::string_view heading = text;
  if (is_any_of(take_word(heading),
                {"*vertices", "*network", "*partition", "*vector", "*edges", "*arcs"}))
    return "pajek";
  if (begins_xml(text)) return "graphml";
  if (begins_dot(text)) return "dot";
  if (begins_gml(text)) return "gml";
  if (begins_dimacs(text)) return "dimacs";
  if (begins_map(text)) return "map";
  if (begins_graph6(text)) return "graph6";
  return begins_json(text) ? "nodelink" : "";
}

// A file of these kinds that shows no sign of its format is damaged, and must not pass as a table.
// Other extensions, such as .net and .gr, are also given to plain edge lists.
std::string_view format_of_extension(std::string_view extension, std::string_view text) {
  if (extension == "mtx" && begins_with_three_counts(text)) return "mtx";
  const bool has_lettered_edges = contains(text, "\ne ") || contains(text, "\na ");
  if (is_any_of(extension, {"col", "clq", "gr", "dimacs"}) && has_lettered_edges) return "dimacs";
  if (is_any_of(extension, {"net", "paj"}) && contains(text, "\n*")) return "pajek";
  const bool is_strict =
      is_any_of(extension, {"sif", "adjlist", "g6", "s6", "d6", "graph6", "sparse6", "graphml",
                            "gml", "dot", "gv", "json", "map"});
  return is_strict ? extension : "csv";
}

}  // namespace

std::string detect_format(std::string_view start, const std::string& name) {
  const std::string_view shown = format_of_content(start);
  if (shown == "graph6" && !is_any_of(extension_of(name), {"g6", "graph6", "s6", "d6"}) &&
      may_be_names(after_comments(start))) {
    std::string_view text = after_comments(start);
    throw InputError(
        name + ": " + cited(take_line(text)) +
        " may be a name, and a list of names is no graph; if each line is a graph, use " +
        option_name("format", "graph6"));
  }
  const std::string extension = shown.empty() ? extension_of(name) : "";
  if (shown.empty() || shown == "nodelink")
    refuse_foreign_text(after_comments(start), extension, name);
  return std::string(shown.empty() ? format_of_extension(extension, after_comments(start)) : shown);
}

}  // namespace pebblewalk::io
