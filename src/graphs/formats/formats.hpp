#pragma once

#include <functional>
#include <string>
#include <string_view>

#include "graphs/load.hpp"
#include "support/input/text_reader.hpp"

namespace pebblewalk::io {

/// What a reader is given.
struct Reading {
  TextReader& text;
  /// To be called for each graph in turn, with the way to build it, which is skipped if not needed.
  std::function<void(const std::function<Loaded()>&)> offer;
  const TableOptions& table;
  bool keep_trace = false;
  /// Only the largest component will be kept.
  bool pruning = false;
};

struct Format {
  std::string_view name;
  /// Other words for it, and extensions, with a space before and after each.
  std::string_view also;
  void (*read)(const Reading&);
};

/// The format called `name`, or for "" the one that the text's content and name show.
/// Throws InputError.
const Format& choose_format(const std::string& name, TextReader& text);

void read_adjacency_list(const Reading& reading);
void read_adjacency_matrix(const Reading& reading);
void read_dimacs(const Reading& reading);
void read_dot(const Reading& reading);
void read_edge_list(const Reading& reading);
void read_gml(const Reading& reading);
void read_graph6(const Reading& reading);
void read_graphml(const Reading& reading);
/// Instance JSON or node-link JSON, whichever it is.
void read_json(const Reading& reading);
void read_map(const Reading& reading);
void read_matrix_market(const Reading& reading);
void read_pajek(const Reading& reading);
void read_sif(const Reading& reading);
/// An edge list, an adjacency matrix or an adjacency list, whichever it is.
void read_table(const Reading& reading);

/// Whether a line has the letters and the exact length of a graph in one of nauty's formats.
bool is_graph6_line(std::string_view line);
/// Whether it is such a line, and its spare bits are zero, as every program leaves them.
bool is_clean_graph6_line(std::string_view line);

}  // namespace pebblewalk::io
