#pragma once

#include <string>
#include <string_view>

#include "graphs/table/headings.hpp"

// The flags that settle a doubt about a table. Each text goes at the end of a message.
namespace pebblewalk::io {

/// For a first row that may be an edge, or else `other`, such as "a header".
std::string header_advice(std::string_view other);
std::string columns_advice(EndColumns likelier, EndColumns other);
/// It is "" for a cell that could not safely be pasted into a command.
std::string no_edge_advice(std::string_view cell);

}  // namespace pebblewalk::io
