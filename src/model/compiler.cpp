#include "model/compiler.hpp"

#include "model/routine_access.hpp"

namespace pebblewalk {

std::string compiler_warning(const Definition& definition) {
  const auto probe = detail::RoutineAccess::type_of(definition.agent).probe_compiler;
  // The built-in agents avoid these patterns.
  if (definition.hooks || probe == nullptr) return {};
  const detail::CompilerFaults faults = probe();
  std::string patterns;
  const auto add = [&](bool is_faulty, const char* pattern) {
    if (is_faulty) patterns.append(patterns.empty() ? "" : "; ").append(pattern);
  };
  add(faults.skips_on_continue,
      "`continue` in a do-while or a for that has `co_await` in its condition or step");
  add(faults.runs_untaken_branch, "`co_await` after `?`, `:`, `&&` or `||`");
  add(faults.destroys_twice, "a struct in braces or a lambda within the operand of `co_await`");
  if (patterns.empty()) return {};
  return "Your compiler miscompiles these patterns: " + patterns +
         ". If the agent has one, another agent was checked than you wrote. Avoid them, or build "
         "with Clang 19 or later.";
}

}  // namespace pebblewalk
