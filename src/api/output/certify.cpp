#include "api/commands/certify.hpp"

#include <fmt/format.h>

#include <nlohmann/json.hpp>

#include "api/output/rows.hpp"
#include "records/instance_json.hpp"
#include "support/json_text.hpp"
#include "support/numbers.hpp"

namespace pebblewalk::api {

void write_text(std::ostream& out, const CertifyResult& result) {
  const std::vector<Certificate>& sizes = result.sizes;
  if (const auto& missed = sizes.back().counterexample) {
    out << "counterexample: The sequence misses a node, from the first start of\n"
        << instance_line(*missed) << "\n\n";
  } else if (sizes.back().holds()) {
    out << "verified: From every start, under every port labelling, the sequence visits all "
           "nodes\nof every connected bipartite graph of these sizes.\n\n";
  }
  constexpr std::string_view row = "{:>3}{:>9}{:>15}{:>9}{:>15}\n";
  out << fmt::format(row, "n", "graphs", "walks", "length", "steps needed");
  for (const Certificate& size : sizes) {
    out << fmt::format(row, size.nodes, size.graphs, grouped(size.walks), grouped(size.length),
                       size.counterexample ? "more" : grouped(size.longest_cover));
  }
}

void write_json(std::ostream& out, const CertifyResult& result) {
  const std::vector<Certificate>& sizes = result.sizes;
  const auto& missed = sizes.back().counterexample;
  const char* const otherwise = sizes.back().holds() ? "verified" : "undecided";
  Json json{{"verdict", missed ? "counterexample" : otherwise}};
  for (const Certificate& size : sizes) {
    json["sizes"].push_back({{"nodes", size.nodes},
                             {"graphs", size.graphs},
                             {"walks", size.walks},
                             {"length", size.length},
                             {"steps_needed", size.longest_cover}});
  }
  if (missed) json["counterexample"] = instance_as_json(*missed);
  out << json_text(json) << '\n';
}

}  // namespace pebblewalk::api
