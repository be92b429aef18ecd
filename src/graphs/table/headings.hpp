#pragma once

#include <array>

#include "graphs/table/sample.hpp"

// What people and programs call the columns of an edge list.
namespace pebblewalk::io {

/// The columns of an edge's two ends.
using EndColumns = std::array<std::size_t, 2>;

/// The columns that a row names as the ends, such as Source and Target, or node1 and node2.
std::optional<EndColumns> named_ends(const SampleRow& row);

/// Whether these could head two columns of nodes, as "Person" and "City B" could.
bool are_node_headings(std::string_view one, std::string_view other);
/// Whether a heading is that of a row number or of a measure of the edge.
bool is_edge_heading(std::string_view cell);
/// Whether it is a word of a title or footer, such as "Table" or "Total".
bool is_caption(std::string_view cell);

}  // namespace pebblewalk::io
