#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "api/catalogue.hpp"
#include "graphs/load.hpp"

namespace pebblewalk {

/// What a user says about a run. Each member that is set takes the place of what the file says.
struct Overrides {
  std::string algorithm{};
  std::optional<std::vector<std::string>> without{};
  /// None, or one for each agent, as names, ids or labels.
  std::vector<std::string> starts{};
  std::optional<Round> delay{};
  bool random_ports = false;
  /// As a start is given, or "".
  std::string target{};
  /// None, or one for each agent.
  std::vector<int> labels{};
  bool no_crossing = false;
  /// In place of the oracle's. A node is given as a start is.
  std::optional<std::vector<std::pair<std::string, Pebble>>> pebbles{};

  bool operator==(const Overrides&) const = default;
};

/// Makes `loaded` a valid instance whose `algorithm`, `without` and `problem` agree with the
/// algorithm that is returned. What the file said for another algorithm, starts or ports is
/// dropped, with a note. The seed is for random ports. Throws InputError.
const Algorithm& apply_overrides(const Catalogue& catalogue, const Overrides& overrides,
                                 std::uint64_t seed, Loaded& loaded, const Notes& notes);

/// The algorithm that the file names, or the default. Throws InputError if there is no such one.
const Algorithm& filed_algorithm(const Catalogue& catalogue, const Loaded& loaded);

}  // namespace pebblewalk
