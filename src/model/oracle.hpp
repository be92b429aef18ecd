#pragma once

#include <functional>
#include <string>

#include "pebblewalk/algorithm.hpp"

// Calls the parts of a definition that see node numbers. Each is shown a copy of the instance,
// renumbered by a breadth-first search from the first start, so isomorphic instances get the same
// answer. Each throws OracleError if that code fails, and names nodes as the caller knows them.
namespace pebblewalk {

/// If it is empty, nodes go by their numbers.
using NodeName = std::function<std::string(Node)>;

void ask_oracle(const Definition& definition, const Setting& setting, Placement& placement,
                const NodeName& name = {});

/// True for any instance, if the definition has no `accepts`.
bool ask_accepts(const Definition& definition, const Setting& setting, const NodeName& name = {});

bool ask_achieved(const Definition& definition, const Setting& setting, const Ending& ending,
                  const NodeName& name = {});

}  // namespace pebblewalk
