#pragma once

#include <ostream>
#include <vector>

#include "search/certify.hpp"

namespace pebblewalk::api {

struct CertifyResult {
  /// One for each number of nodes, up to the first that has a counterexample. There is at least
  /// one.
  std::vector<Certificate> sizes;
};

void write_json(std::ostream& out, const CertifyResult& result);
void write_text(std::ostream& out, const CertifyResult& result);

}  // namespace pebblewalk::api
