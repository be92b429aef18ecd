#pragma once

#include <nlohmann/json_fwd.hpp>
#include <string>
#include <string_view>

#include "api/check.hpp"
#include "api/run.hpp"
#include "cli/command.hpp"
#include "pebblewalk/instance.hpp"
#include "pebblewalk/outcome.hpp"

// What `run`, `place` and `check` print.
namespace pebblewalk::cli {

Exit exit_code(Verdict verdict);

/// Rows on the graph, the agents and the pebbles. `outcome` may be null.
void print_setting(const Context& context, const std::string& source, const Instance& instance,
                   const Placement& placement, const Outcome* outcome);

void print_run(const Context& context, const api::RunResult& result);
void print_check(const Context& context, const std::string& source,
                 const api::CheckedTrace& result);

}  // namespace pebblewalk::cli
