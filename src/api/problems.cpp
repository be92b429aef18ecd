#include "api/problems.hpp"

#include <nlohmann/json.hpp>

#include "records/problem_json.hpp"

namespace pebblewalk::api {

Problem parse_problem(const std::string& json) { return problem_in(parse_json(json)); }

std::string instance_head(const Definition& definition) {
  Json json{{"format", "pebblewalk"}, {"version", version_for(definition.problem)}};
  if (definition.problem != Problem()) json["problem"] = problem_json(definition.problem);
  json["algorithm"] = definition.name;
  return json_text(json);
}

}  // namespace pebblewalk::api
