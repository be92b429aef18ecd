#include <gtest/gtest.h>

#include <limits>
#include <sstream>

#include "graphs/load.hpp"
#include "pebblewalk/error.hpp"
#include "records/instance_json.hpp"
#include "support/json_text.hpp"

namespace pebblewalk {
namespace {

Trace full_trace() {
  return {.instance = {.graph = Graph::from_ports({{2}, {2}, {1, 0}}),
                       .starts = {2, 0},
                       .delay = -longest_delay + 1,
                       .algorithm = "three-colour",
                       .without = {"one", "two"},
                       .pebbles = {Pebble::none, Pebble::black, Pebble::green},
                       .names = {R"(a "NaN"\)", "line\r\nend\x01", "Zoë 🙂"},
                       .positions = {{0.1, -3}, {1e-300, 1e300}, {5, 1.0 / 3}}},
          .moves = {{{0, stays, 7}, {}}},
          .running = {false, true},
          .roles = {"A1", ""},
          .routines = {{"Initiate", "1", "look around"}, {"Wait", "", ""}},
          .spans = {{{{0, 1}, {2, 0}}, {}}}};
}

std::string fault_of_trace(const std::string& json) {
  try {
    parse_trace(json, "t.json");
  } catch (const InputError& error) {
    return error.what();
  }
  return "accepted";
}

TEST(Json, TraceAndInstanceSurviveARoundTrip) {
  std::ostringstream trace;
  write_trace(trace, full_trace());
  EXPECT_TRUE(parse_trace(trace.str(), "t") == full_trace());
  EXPECT_TRUE(parse_instance(trace.str(), "t") == full_trace().instance);
  EXPECT_FALSE(parse_graph(trace.str(), "t", {}).trace.has_value());
  EXPECT_TRUE(parse_graph(trace.str(), "t", {.keep_trace = true}).trace.has_value());
}

TEST(Json, ALargeInstanceSurvivesTheBlocksOfWriterAndReader) {
  const Instance grid = read_instance("grid:70x60");
  std::ostringstream out;
  write_instance(out, grid);
  EXPECT_TRUE(parse_instance(out.str(), "grid") == grid);
}

TEST(Json, AStrangersTraceLoadsWithItsBadPorts) {
  const Trace trace =
      parse_trace(R"({"moves": [[-2, 4294967296], [1e30, -99999999999999999999, 1.0]],
      "by": {"ports": 3}, "nodes": 2, "starts": [1, 0], "ports": [[1], [0]]})",
                  "t");
  using Range = std::numeric_limits<Port>;
  EXPECT_EQ(trace.moves[0], (std::vector<Port>{-2, Range::max()}));
  EXPECT_EQ(trace.moves[1], (std::vector<Port>{Range::max(), Range::min(), 1}));
}

TEST(Json, FaultsNameTheLineAndTheCause) {
  const std::string start = "{\"ports\": [[1], [0]], \"starts\": [0, 1],\n";
  const std::vector<std::pair<std::string, std::string>> cases{
      {start + R"("moves": [[0.5], []]})", "line 2: \"moves\" must be"},
      {start + R"("moves": [[], [], []]})", "line 2: \"moves\" must be"},
      {start + R"("moves": [[]]})", "line 2: \"moves\" must be"},
      {start + R"("moves": 3, "version": 3})", "line 2: the file is of version '3'"},
      {start + R"("delay": 1e19})", "line 2: \"delay\" must be"},
      {start + R"("pebbles": ["pink", null]})", "found 'pink'"},
      {start + R"("pebbles": [null]})", "line 2: \"pebbles\" needs one entry"},
      {start + R"("starts": [1, 0]})", "given twice"},
      {start + R"("moves": [[], []], "spans": [[[0, 0]], []]})", "line 2: \"spans\""},
      {start + R"("delay": 0})", "not a trace"},
      {start + R"("moves": [[0, 0)", "truncated"},
      {R"({"ports": [[1], []]})", "line 1: inconsistent ports"},
      {R"({"ports": [[1], [0]], "starts": [0, 2]})", "start 2 is not a node"},
      {R"({"ports": [[1], [0]], "moves": [[], []]})", "needs \"starts\""},
  };
  for (const auto& [json, cause] : cases) {
    const std::string fault = fault_of_trace(json);
    EXPECT_TRUE(fault.starts_with("t.json") && fault.find(cause) != std::string::npos)
        << json << "\n"
        << fault;
  }
}

}  // namespace
}  // namespace pebblewalk
