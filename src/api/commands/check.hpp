#pragma once

#include <ostream>
#include <string>

#include "graphs/load.hpp"
#include "pebblewalk/instance.hpp"
#include "pebblewalk/outcome.hpp"

namespace pebblewalk::api {

struct CheckedTrace {
  Trace trace;
  Outcome outcome;
  /// What messages call it.
  std::string source{};
};

/// `source` is a trace file, "-" for standard input, or one of the `texts`.
CheckedTrace check(const std::string& source, bool no_crossing = false, const Texts& texts = {});

void write_json(std::ostream& out, const CheckedTrace& result);
void write_text(std::ostream& out, const CheckedTrace& result);

}  // namespace pebblewalk::api
