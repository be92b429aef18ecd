#pragma once

#include <optional>
#include <span>
#include <string>
#include <vector>

#include "pebblewalk/algorithm.hpp"

namespace pebblewalk {

/// The algorithms that a program offers by name. The first is the default.
class Catalogue {
 public:
  /// The built-in algorithms.
  Catalogue();
  /// `own` first, to which it refers. Throws InputError if two have one name.
  explicit Catalogue(std::span<const Algorithm> own);

  [[nodiscard]] const std::vector<const Algorithm*>& all() const { return algorithms_; }
  [[nodiscard]] std::vector<std::string> names() const;

  /// The algorithm of that name, the default for "", or null.
  [[nodiscard]] const Algorithm* find(const std::string& name) const;
  /// The same, but throws InputError on an unknown name, or on a repair that it does not have.
  [[nodiscard]] const Algorithm& choose(
      const std::string& name, const std::optional<std::vector<std::string>>& without = {}) const;

 private:
  std::vector<const Algorithm*> algorithms_;
};

}  // namespace pebblewalk
