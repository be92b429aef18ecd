#include "api/commands/certify.hpp"

#include <fmt/core.h>

#include "algorithms/bipartite/sequence.hpp"
#include "api/commands/commands.hpp"
#include "api/shared_options.hpp"
#include "support/numbers.hpp"

namespace pebblewalk::api {
namespace {

CertifyResult certify(std::pair<Node, Node> sizes, const Feedback& feedback) {
  CertifyResult result;
  for (Node nodes = sizes.first; nodes <= sizes.second; ++nodes) {
    const auto progress = [&](std::uint64_t walks) {
      feedback.poll();
      if (feedback.progress)
        feedback.progress(fmt::format("n = {}: {} walks done", nodes, grouped(walks)));
    };
    result.sizes.push_back(certify_sequence(bipartite_parts::steps_to_cover, nodes,
                                            bipartite_parts::Sequence::length(nodes), progress));
    if (!result.sizes.back().holds()) break;
  }
  return result;
}

}  // namespace

Command certify_command(const Catalogue& /*catalogue*/) {
  const auto nodes = std::make_shared<std::optional<std::pair<Node, Node>>>();
  const auto act = [nodes](const Context& context) {
    const auto made =
        shared(certify(nodes->value_or(std::pair<Node, Node>(2, 7)), context.feedback));
    return result_of(made->sizes.back().holds() ? Exit::done : Exit::failed, made);
  };
  return {
      "certify",
      "Check that bipartite's exploration sequence is universal for small bipartite graphs",
      {"certify --nodes 2..6"},
      {nodes_option("The sizes to check, at most 8 (default: 2..7)", *nodes, max_certified_nodes),
       json_option()},
      act};
}

}  // namespace pebblewalk::api
