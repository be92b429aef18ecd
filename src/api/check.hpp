#pragma once

#include <string>

#include "pebblewalk/instance.hpp"
#include "pebblewalk/outcome.hpp"

namespace pebblewalk::api {

struct CheckedTrace {
  Trace trace;
  Outcome outcome;
};

/// `source` is a trace file, or "-" for standard input.
CheckedTrace check(const std::string& source, bool no_crossing = false);

std::string json_of(const CheckedTrace& result);

}  // namespace pebblewalk::api
