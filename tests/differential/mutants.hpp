#pragma once

#include <cstdint>
#include <ostream>
#include <string>
#include <vector>

#include "pebblewalk/algorithm.hpp"

namespace pebblewalk::mutants {

/// An algorithm that works for a problem.
struct Original {
  std::string name;
  Definition definition;

  friend std::ostream& operator<<(std::ostream& out, const Original& original) {
    return out << original.name;
  }
};

/// Between them, they have every switch of a problem in both positions.
std::vector<Original> originals();

/// The algorithm with one rare slip, which may or may not matter.
Definition mutant_of(Definition definition, std::uint64_t seed);

}  // namespace pebblewalk::mutants
