#include "model/purity.hpp"

#include "model/runtime.hpp"
#include "pebblewalk/error.hpp"

namespace pebblewalk {

void refuse_impure(const Definition& definition, const std::string& difference) {
  throw InputError(definition.name + " acted otherwise when a run was played again: " + difference +
                   ". So no verdict would hold. An oracle and an agent must depend only on what "
                   "they are given; look for " +
                   std::string(runtime_of(definition).phrases.impurities));
}

}  // namespace pebblewalk
