#pragma once

#include <string>

#include "graphs/load.hpp"

namespace pebblewalk::io {

/// Given `labels`, and the ids in `instance.names`: moves those to `ids`, and names each node by
/// its label, by "label (id)" where the label is shared, or by its id where it has no label.
void name_by_labels(Loaded& loaded);

/// The node that has `word` as its name, its id, or a label of its own, in that order.
/// Throws InputError, with near misses.
Node find_node(const Loaded& loaded, const std::string& word, const Notes& notes);

}  // namespace pebblewalk::io
