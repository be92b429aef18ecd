#include "api/catalogue.hpp"

#include <algorithm>

#include "pebblewalk/error.hpp"
#include "support/option_names.hpp"

namespace pebblewalk {

Catalogue::Catalogue() : algorithms_{&tandem(), &three_colour(), &bipartite(), &relay()} {}

Catalogue::Catalogue(std::span<const Algorithm> own) : Catalogue() {
  // A program may have had an algorithm of this name before it was built in.
  const auto is_relay = [](const Algorithm& each) { return each.definition().name == "relay"; };
  if (std::ranges::any_of(own, is_relay)) std::erase(algorithms_, &relay());
  const std::ptrdiff_t built_in = std::ssize(algorithms_);
  for (const Algorithm& algorithm : own) {
    const std::string& name = algorithm.definition().name;
    if (std::ranges::count(names(), name) > 0) {
      const bool is_ours = Catalogue().find(name) == find(name);
      throw InputError(
          (is_ours ? "a built-in algorithm is called " : "two algorithms are called ") + name);
    }
    algorithms_.insert(algorithms_.end() - built_in, &algorithm);
  }
}

std::vector<std::string> Catalogue::names() const {
  std::vector<std::string> names;
  names.reserve(algorithms_.size());
  for (const Algorithm* algorithm : algorithms_) names.push_back(algorithm->definition().name);
  return names;
}

const Algorithm* Catalogue::find(const std::string& name) const {
  for (const Algorithm* algorithm : algorithms_) {
    if (name.empty() || algorithm->definition().name == name) return algorithm;
  }
  return name == "three-color" ? &three_colour() : nullptr;
}

const Algorithm& Catalogue::choose(const std::string& name,
                                   const std::optional<std::vector<std::string>>& without) const {
  const Algorithm* const chosen = find(name);
  if (chosen == nullptr) {
    std::string offered;
    for (const std::string& each : names()) offered += (offered.empty() ? "" : ", ") + each;
    throw InputError("there is no algorithm '" + name + "'; this program has " + offered);
  }
  if (!without) return *chosen;
  // The likeliest slip is a right repair with no algorithm named, so the message says whose it is.
  for (const std::string& repair : *without) {
    const auto owns = [&](const Algorithm* algorithm) {
      return std::ranges::count(algorithm->definition().repairs, repair) > 0;
    };
    const auto owner = std::ranges::find_if(algorithms_, owns);
    if (owns(chosen) || owner == algorithms_.end()) continue;
    const std::string& its_name = (*owner)->definition().name;
    std::string message = "'" + repair;
    message += "' is a repair of " + its_name + ", not of " + chosen->definition().name;
    throw InputError(message + "; use " + option_name("algorithm", its_name));
  }
  (void)chosen->without(*without);
  return *chosen;
}

}  // namespace pebblewalk
