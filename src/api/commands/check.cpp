#include "api/commands/check.hpp"

#include <utility>

#include "api/commands/commands.hpp"
#include "api/shared_options.hpp"
#include "model/problem.hpp"
#include "pebblewalk/check.hpp"
#include "pebblewalk/files.hpp"
#include "records/instance_json.hpp"

namespace pebblewalk::api {

CheckedTrace check(const std::string& source, bool no_crossing, const Texts& texts) {
  Trace trace = texts.contains(source) ? parse_trace(texts.at(source), source) : read_trace(source);
  trace.instance.problem = tightened(trace.instance.problem, no_crossing);
  Outcome outcome = pebblewalk::check(trace);
  return {std::move(trace), std::move(outcome), source};
}

Command check_command(const Catalogue& /*catalogue*/) {
  struct Request {
    std::string source;
    bool no_crossing = false;
  };
  const auto request = std::make_shared<Request>();
  const auto act = [request](const Context& context) {
    const auto checked = shared(check(request->source, request->no_crossing, *context.texts));
    Result result = result_of(exit_for(checked->outcome.verdict), checked);
    result.subject =
        subject_of(std::shared_ptr<const Trace>{checked, &checked->trace}, checked->source);
    return result;
  };
  return {"check",
          "Judge a trace, whoever made it, with code that the simulator does not share",
          {"check run.json"},
          {text_option("TRACE", "", "A trace file, or - for standard input", request->source)
               .required(),
           no_crossing_option(request->no_crossing), json_option()},
          act};
}

}  // namespace pebblewalk::api
