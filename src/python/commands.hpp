#pragma once

#include <memory>
#include <string>

#include "algorithms/catalogue.hpp"
#include "python/keywords.hpp"

namespace pebblewalk::python {

/// A command's result, in the forms that the command line has.
struct Answer {
  std::string json{};
  std::string text{};
  std::string log{};
  /// Why a file could not be saved, or "".
  std::string save_error{};
  /// The instance that was read, placed, run or checked. It may be large, so it is made into text
  /// only on demand.
  std::shared_ptr<const Trace> subject{};
  bool has_starts = true;
  bool has_moves = false;
  /// What messages call that instance.
  std::string source{};
};

/// Needs no GIL. Throws as the function of `api` with that name does.
Answer answer(const std::string& command, const Catalogue& catalogue, const Keywords& keywords,
              const Feedback& feedback);

}  // namespace pebblewalk::python
