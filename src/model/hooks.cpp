#include "model/hooks.hpp"

#include <functional>
#include <memory>
#include <utility>

#include "support/invariant.hpp"

namespace pebblewalk {
namespace {

template <typename Signature>
bool same_function(const std::function<Signature>& one, const std::function<Signature>& other) {
  if (!one || !other) return !one && !other;
  const auto* const first = one.template target<Signature*>();
  const auto* const second = other.template target<Signature*>();
  return first != nullptr && second != nullptr && *first == *second;
}

}  // namespace

Definition with_hooks(Definition definition, detail::Hooks hooks) {
  hooks.original = definition;
  definition.hooks = std::make_shared<const detail::Hooks>(std::move(hooks));
  invariant("a built-in definition equals its own copy", [&] { return hooks_hold(definition); });
  return definition;
}

bool hooks_hold(const Definition& definition) {
  if (!definition.hooks) return false;
  // Naming every member makes a new one a compile error here, until it is compared too.
  const auto& [name, colours, oracle, agent, repairs, refusal, round_bound, hooks, problem, accepts,
               achieved, interpreter] = definition.hooks->original;
  return definition.colours == colours && same_function(definition.oracle, oracle) &&
         definition.agent == agent && definition.repairs == repairs &&
         same_function(definition.refusal, refusal) &&
         same_function(definition.round_bound, round_bound) && definition.problem == problem &&
         same_function(definition.accepts, accepts) &&
         same_function(definition.achieved, achieved) && definition.interpreter == interpreter;
}

}  // namespace pebblewalk
