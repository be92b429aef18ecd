#include "records/unknown_keys.hpp"

#include <algorithm>

#include "model/problem.hpp"
#include "support/words.hpp"

namespace pebblewalk::io {
namespace {

// A slip adds, drops or changes a letter, or exchanges two.
// NOLINTNEXTLINE(misc-no-recursion): as deep as `slips`
bool is_within_slips(std::string_view one, std::string_view other, int slips) {
  const auto same = std::ranges::mismatch(one, other).in1 - one.begin();
  one.remove_prefix(same);
  other.remove_prefix(same);
  if (one.empty() || other.empty()) return std::ssize(one) + std::ssize(other) <= slips;
  if (slips-- == 0) return false;
  const bool is_exchange =
      one.size() > 1 && other.size() > 1 && one[0] == other[1] && one[1] == other[0];
  return is_within_slips(one.substr(1), other, slips) ||
         is_within_slips(one, other.substr(1), slips) ||
         is_within_slips(one.substr(1), other.substr(1), slips) ||
         (is_exchange && is_within_slips(one.substr(2), other.substr(2), slips));
}

}  // namespace

bool is_misspelling(std::string_view key, std::string_view known) {
  return is_within_slips(lowered(trimmed(key)), known, known.size() > 6 ? 2 : 1);
}

bool names_a_rule(std::string_view key) {
  return is_misspelling(key, "no_crossing") ||
         std::ranges::any_of(problem_switches, [&](const ProblemSwitch& each) {
           return is_misspelling(key, each.key);
         });
}

}  // namespace pebblewalk::io
