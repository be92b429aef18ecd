#pragma once

#include "python/program.hpp"

namespace pebblewalk::python {

/// What a routine begins from: a call that makes its generator afresh. Each argument is immutable
/// or watched, so two equal calls make generators that act alike. All this needs the GIL.
struct State {
  py::object function;
  py::tuple arguments;

  /// From the generator that a routine returned, which has not begun.
  static State of(Program& program, py::handle generator);

  /// Values are equal only if their types are, so 1 is not True.
  bool operator==(const State& other) const;
};

/// The function whose call made a generator that has not ended, or None.
py::object function_of(py::handle generator);

CodeFacts facts_about(const Program& program, py::handle function);
/// The same, remembered, for a generator that has not ended.
const CodeFacts& facts_of(Program& program, py::handle generator);

}  // namespace pebblewalk::python
