#pragma once

#include "cli/dispatch.hpp"

namespace pebblewalk::cli {

/// Runs a command whose options have their values, and prints its result.
Exit deliver(const Context& context, const api::Command& command, bool as_json);

}  // namespace pebblewalk::cli
