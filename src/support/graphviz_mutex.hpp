#pragma once

#include <mutex>

namespace pebblewalk {

/// Graphviz keeps its state in globals, which its parser and its layouts share.
inline std::mutex graphviz_mutex;

}  // namespace pebblewalk
