#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "search/enumerate/space.hpp"
#include "search/job/ranks.hpp"
#include "support/feedback.hpp"

namespace pebblewalk {

struct JobOptions {
  std::optional<Shard> shard{};
  /// The file that keeps the state, or "". Each of several ranks adds its number to the name.
  std::string checkpoint{};
  /// Without this, a search of more than a day gets only a short look at its smallest graphs.
  bool however_long = false;
  /// Is given the first failure as soon as it is known, before it is made smaller.
  std::function<void(const Instance&)> keep_failure{};
};

/// A search as a batch job. It says how large the search is, shares it among the ranks, keeps the
/// checkpoint, and stops in good order on a signal. Every rank calls it, and gets the whole report.
Report run_job(const SearchSpace& space, const JobOptions& options, const Ranks& ranks,
               const Feedback& feedback);

/// Only the first rank, which alone has standard input, calls `load`. All get what it returns.
std::vector<Instance> load_once(const Ranks& ranks,
                                const std::function<std::vector<Instance>()>& load);

}  // namespace pebblewalk
