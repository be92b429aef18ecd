#include "api/commands/impossibility.hpp"

#include <algorithm>

#include "api/commands/commands.hpp"
#include "api/shared_options.hpp"

namespace pebblewalk::api {
namespace {

struct ImpossibilityRequest {
  std::string algorithm;
  std::optional<std::vector<std::string>> without;
};

Result impossibility(const Catalogue& catalogue, const ImpossibilityRequest& request) {
  const std::vector<std::string> without = request.without.value_or(std::vector<std::string>());
  if (request.algorithm.empty() && without.empty()) {
    const auto theorem = shared(TheoremResult{check_one_colour_theorem(), demonstrate_caveat()});
    return result_of(theorem->holds() ? Exit::done : Exit::undecided, theorem);
  }
  const auto found =
      shared(RefutationResult{refute(catalogue.choose(request.algorithm, without), without)});
  Result result = result_of(found->refutation ? Exit::failed : Exit::undecided, found);
  if (!found->refutation) result.beside_json = no_refutation;
  return result;
}

}  // namespace

bool TheoremResult::holds() const {
  return !cases.empty() && std::ranges::all_of(cases, [](const DecisionCase& each) {
    return each.graph.has_value();
  });
}

Command impossibility_command(const Catalogue& catalogue) {
  const auto request = std::make_shared<ImpossibilityRequest>();
  Option algorithm = algorithm_option(catalogue, request->algorithm);
  algorithm.help = "A one-colour algorithm of this program, to run under every placement";
  return {"impossibility",
          "Check the one-colour theorem, or with --algorithm refute a one-colour algorithm",
          {"impossibility"},
          {algorithm, without_option(catalogue, request->without), json_option()},
          [request](const Context& context) { return impossibility(context.catalogue, *request); }};
}

}  // namespace pebblewalk::api
