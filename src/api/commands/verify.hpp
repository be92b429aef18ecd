#pragma once

#include <optional>
#include <ostream>
#include <string>
#include <vector>

#include "api/search_request.hpp"
#include "search/job/job.hpp"

namespace pebblewalk::api {

struct VerifyRequest : SearchRequest {
  JobOptions job{};
};

struct VerifyResult {
  /// None if the search was too large to begin, and then `declined` says why.
  std::optional<Report> report{};
  std::string declined{};
  /// Why the counterexample could not be saved, or "". To throw it would lose the report.
  std::string save_error{};
  LeftOut left_out{};
};

/// Under `mpirun` the first rank speaks for all. The others give no feedback and no result, and
/// throw no InputError.
std::optional<VerifyResult> verify(const Catalogue& catalogue, const VerifyRequest& request,
                                   const Feedback& feedback = {});

/// Joins the reports, in files or `texts`, of all the shards of one search.
VerifyResult merge(const std::vector<std::string>& files,
                   const std::string& counterexample_file = "", const Texts& texts = {});

void write_json(std::ostream& out, const VerifyResult& result);
void write_text(std::ostream& out, const VerifyResult& result);

}  // namespace pebblewalk::api
