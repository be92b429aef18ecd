#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "pebblewalk/outcome.hpp"
#include "pebblewalk/problem.hpp"

namespace pebblewalk::sweep {

/// How the rounds were found.
enum class Method : std::uint8_t { simulated, computed, lower_bound };

/// One run of a sweep.
struct Row {
  std::string graph{};
  /// The generator's name, or "" for a file.
  std::string family{};
  Node nodes = 0;
  std::size_t edges = 0;
  std::string algorithm{};
  /// The repairs that are off, with spaces between them.
  std::string without{};
  std::int64_t seed = 0;
  Round delay = 0;
  std::array<std::string, 2> starts{};
  /// None if the model or the algorithm refuses the graph; then only the note follows.
  std::optional<Verdict> verdict{};
  /// Decimal digits.
  std::string rounds{};
  Method method = Method::simulated;
  int colours = 0;
  /// Why the run was refused, failed or was not simulated.
  std::string note{};
  Problem problem{};
  /// Each is "" where the problem has none.
  std::string target{};
  std::array<std::string, 2> labels{};

  [[nodiscard]] bool failed() const { return verdict && is_failure(*verdict); }
  [[nodiscard]] bool succeeded() const { return verdict && is_success(*verdict); }
  [[nodiscard]] std::string_view verdict_name() const {
    return verdict ? name_of(*verdict) : "refused";
  }
  [[nodiscard]] std::string_view method_name() const {
    constexpr std::array names{"simulated", "computed", "lower-bound"};
    return verdict ? names.at(static_cast<std::size_t>(method)) : "";
  }
};

}  // namespace pebblewalk::sweep
