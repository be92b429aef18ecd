#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "python/objects.hpp"

namespace pebblewalk::python {

/// Notices a change in the objects that an algorithm can reach without being given them. It is
/// asked each time that the algorithm's code gives up control. If they are then always as they were
/// at first, no agent or run has left anything in them for another.
class Watch {
 public:
  /// Each entry is an object, what to call it, and None or the only keys that matter in it.
  explicit Watch(const py::iterable& entries);

  /// What has changed, or "".
  [[nodiscard]] std::string changed();

 private:
  struct Entry {
    py::object object;
    /// A text, or one for each key.
    py::object label;
    std::vector<py::object> keys{};
    /// What it held at first. Keeping these alive keeps their addresses from being used again.
    std::vector<py::object> parts{};
    std::uint64_t version = 0;
  };

  template <typename Visit>
  static bool all_parts(const Entry& entry, Visit visit);

  std::vector<Entry> entries_;
};

}  // namespace pebblewalk::python
