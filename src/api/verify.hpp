#pragma once

#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "api/instance_request.hpp"
#include "verify/job/job.hpp"

namespace pebblewalk::api {

struct VerifyRequest {
  /// Files and generators. If there are none, all connected graphs of the sizes in `nodes`.
  std::vector<std::string> sources{};
  LoadOptions loading{};
  /// The least and the most nodes. With `sources` it is a filter.
  std::optional<std::pair<Node, Node>> nodes{};
  std::string algorithm{};
  /// Its graphs and numbers of nodes come from the members above.
  VerifyOptions options{};
  JobOptions job{};
  /// Where to save the counterexample if there is one, or "".
  std::string counterexample_file{};
};

struct VerifyResult {
  /// None if the search was too large to begin, and then `declined` says why.
  std::optional<Report> report{};
  std::string declined{};
  /// Why the counterexample could not be saved, or "". To throw it would lose the report.
  std::string save_error{};
  /// Which of the given graphs were not searched, as phrases such as "2 graphs that ...".
  std::vector<std::string> left_out{};
};

/// Under `mpirun` the first rank speaks for all. The others give no feedback and no result, and
/// throw no InputError.
std::optional<VerifyResult> verify(const Catalogue& catalogue, const VerifyRequest& request,
                                   const Feedback& feedback = {});

/// Joins the reports, in files, of all the shards of one search.
VerifyResult merge(const std::vector<std::string>& files,
                   const std::string& counterexample_file = "");

std::string json_of(const VerifyResult& result);

}  // namespace pebblewalk::api
