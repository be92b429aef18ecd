#pragma once

#include <string>

#include "model/runtime.hpp"
#include "pair/run/configuration.hpp"
#include "pair/run/loop.hpp"
#include "pebblewalk/outcome.hpp"

// Sentences that lead from a run to the agent's code.
namespace pebblewalk {

/// The name that the user wrote, from the one that the compiler gives; "" for null.
std::string helper_text(const char* helper);

/// "Tour", or "Tour, helper probe".
std::string code_text(const About& routine, const char* helper);

/// See `Run::hint`.
std::string hint_on(const Outcome& outcome, const Configuration& last, const Phrases& phrases);

/// Names the routine, and shows how to rewrite it.
std::string hint_on(const Loop& loop, const Phrases& phrases);

}  // namespace pebblewalk
