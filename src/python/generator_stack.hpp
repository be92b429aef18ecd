#pragma once

#include <vector>

#include "python/objects.hpp"

namespace pebblewalk::python {

/// A generator, and those that it waits for in `yield from`. Python would pass each resumption down
/// through all of them, up to its limit on recursion. This resumes the innermost, so a move costs
/// the same at any depth. All but the constructor need the GIL.
class GeneratorStack {
 public:
  struct Step {
    /// What was yielded, or what the outermost returned.
    py::object value;
    bool has_returned;
  };

  void push(py::object generator) { generators_.push_back(std::move(generator)); }
  /// Throws what the outermost raised.
  Step resume();
  /// Closes them all, innermost first.
  void clear();

  [[nodiscard]] std::size_t size() const { return generators_.size(); }
  [[nodiscard]] py::handle innermost() const { return generators_.back(); }

 private:
  void descend();

  std::vector<py::object> generators_;
};

}  // namespace pebblewalk::python
