#pragma once

#include "graphs/table/layout.hpp"

// Once all rows are read as edges: those that may have been something else.
namespace pebblewalk::io {

/// The first row may be a header. With `pruning`, only the largest component will be kept.
void doubt_first_edge(TableReading& reading, Sample body, EndColumns ends, bool pruning);
/// The node, first met on this line, has a name such as "NA".
void doubt_missing_end(TableReading& reading, Node node, Line line);
/// Two nodes may be one.
void doubt_look_alikes(TableReading& reading);

}  // namespace pebblewalk::io
