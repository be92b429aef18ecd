#include "api/check.hpp"

#include <nlohmann/json.hpp>
#include <utility>

#include "api/outcome_json.hpp"
#include "io/instance_json.hpp"
#include "model/problem.hpp"
#include "pebblewalk/check.hpp"
#include "pebblewalk/files.hpp"
#include "text/json_text.hpp"

namespace pebblewalk::api {

CheckedTrace check(const std::string& source, bool no_crossing, const Texts& texts) {
  Trace trace = texts.contains(source) ? parse_trace(texts.at(source), source) : read_trace(source);
  trace.instance.problem = tightened(trace.instance.problem, no_crossing);
  Outcome outcome = pebblewalk::check(trace);
  return {std::move(trace), std::move(outcome)};
}

std::string json_of(const CheckedTrace& result) {
  const Instance& instance = result.trace.instance;
  return json_text(outcome_json(result.outcome, instance, instance.pebbles)) + '\n';
}

}  // namespace pebblewalk::api
