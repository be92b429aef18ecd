#pragma once

#include <string>

#include "io/load.hpp"
#include "pebblewalk/instance.hpp"
#include "pebblewalk/outcome.hpp"

namespace pebblewalk::api {

struct CheckedTrace {
  Trace trace;
  Outcome outcome;
};

/// `source` is a trace file, "-" for standard input, or one of the `texts`.
CheckedTrace check(const std::string& source, bool no_crossing = false, const Texts& texts = {});

std::string json_of(const CheckedTrace& result);

}  // namespace pebblewalk::api
