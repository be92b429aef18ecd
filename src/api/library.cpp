#include "pair/engine.hpp"
#include "pebblewalk/verify.hpp"
#include "search/verify/purity_test.hpp"
#include "search/verify/search.hpp"

namespace pebblewalk {

Verification verify(const Algorithm& algorithm, VerifyOptions options) {
  const SearchSpace space(pair_engine(), algorithm, std::move(options));
  const PurityTest purity(space);
  Report state = blank_report(space, {});
  search(space, state);
  purity.conclude(state);
  return conclusion_of(finalise_report(space, std::move(state)));
}

}  // namespace pebblewalk
