#pragma once

#include <string>
#include <unordered_map>
#include <unordered_set>
#include <vector>

#include "pebblewalk/algorithm.hpp"
#include "python/watch.hpp"

namespace pebblewalk::python {

/// What is known of the code of a routine or helper.
struct CodeFacts {
  py::object code;
  /// Its texts are interned.
  About about;
  /// The names of its parameters, or None unless all can be given by position.
  py::object parameters;
};

/// An algorithm in Python, for the time of one command. `adapter` is a `Program` of _program.py.
class Program {
 public:
  explicit Program(py::object its_adapter);

  /// Returns `code()`, which runs the user's code, under the GIL. An exception from there becomes a
  /// std::runtime_error, but Ctrl-C and a change of shared state throw `Halt`.
  template <typename Code>
  auto run(const Code& code) {
    const Gil gil;
    try {
      auto result = code();
      require_unchanged();
      return result;
    } catch (const py::error_already_set& error) {
      blame(error);
    }
  }

  /// Whether the object is watched, or cannot change.
  [[nodiscard]] bool is_constant(py::handle object) const {
    return constants_.contains(object.ptr());
  }

  const py::object adapter;
  /// Their names.
  const py::tuple repairs;
  /// By code object.
  std::unordered_map<PyObject*, CodeFacts> facts;

 private:
  void require_unchanged();
  /// Call while handling it.
  [[noreturn]] void blame(const py::error_already_set& error);

  Watch watch_;
  std::unordered_set<PyObject*> constants_;
  std::vector<py::object> cache_clearers_;
};

/// A copy that lives for ever, as the engine expects of names.
const std::string& interned(std::string text);

}  // namespace pebblewalk::python
