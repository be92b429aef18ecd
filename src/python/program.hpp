#pragma once

#include <string>
#include <unordered_map>
#include <unordered_set>
#include <vector>

#include "pebblewalk/algorithm.hpp"
#include "python/caller.hpp"
#include "python/lost_helpers.hpp"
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
  Program(py::object its_adapter, Caller& caller);

  /// Returns `code()`, which runs the user's code, under the GIL. An exception from there becomes a
  /// std::runtime_error, but a change of shared state throws `Halt`. If a signal handler has
  /// raised, it throws `Interrupted`, whatever the user's code made of that.
  template <typename Code>
  auto run(const Code& code) {
    const Gil gil;
    try {
      auto result = code();
      caller_.require_undisturbed();
      require_unchanged();
      return result;
    } catch (const py::error_already_set& error) {
      caller_.require_undisturbed();
      blame(error);
    } catch (const Halt&) {
      caller_.require_undisturbed();
      throw;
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

  Caller& caller_;
  LostHelpers lost_helpers_;
  Watch watch_;
  std::unordered_set<PyObject*> constants_;
  std::vector<py::object> cache_clearers_;
};

/// A copy that lives for ever, as the engine expects of names.
const std::string& interned(std::string text);

}  // namespace pebblewalk::python
