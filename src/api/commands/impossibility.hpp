#pragma once

#include <optional>
#include <ostream>
#include <vector>

#include "pair/one_colour.hpp"

namespace pebblewalk::api {

struct TheoremResult {
  std::vector<DecisionCase> cases;
  std::vector<CaveatCase> caveat;

  [[nodiscard]] bool holds() const;
};

/// Of running the agent of a one-colour algorithm under every placement.
struct RefutationResult {
  /// None if that is undecided.
  std::optional<Refutation> refutation;
};

inline constexpr const char* no_refutation =
    "undecided: On each graph, some placement neither failed nor could be decided.";

void write_json(std::ostream& out, const TheoremResult& result);
void write_text(std::ostream& out, const TheoremResult& result);
void write_json(std::ostream& out, const RefutationResult& result);
void write_text(std::ostream& out, const RefutationResult& result);

}  // namespace pebblewalk::api
