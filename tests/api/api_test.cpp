#include <gmock/gmock.h>

#include <map>
#include <sstream>

#include "api/commands/certify.hpp"
#include "api/commands/impossibility.hpp"
#include "api/commands/run.hpp"
#include "api/commands/verify.hpp"
#include "api/output/sweep.hpp"
#include "cli/dispatch.hpp"
#include "cli/reporter.hpp"
#include "helpers/present.hpp"
#include "pair/delays/delay_result.hpp"
#include "pebblewalk/error.hpp"
#include "support/invariant.hpp"

namespace pebblewalk {
namespace {

using testing::HasSubstr;
using testing::Not;

struct Printed {
  cli::Exit code;
  std::string out;
  std::string err;
};

Printed command_line(const std::vector<std::string>& arguments, const Catalogue& catalogue = {}) {
  std::ostringstream out;
  std::ostringstream err;
  const cli::Exit code = cli::dispatch({"pebblewalk", catalogue, out, err}, arguments);
  return {code, out.str(), err.str()};
}

std::string json_of(const auto& result) {
  std::ostringstream out;
  api::write_json(out, result);
  return out.str();
}

TEST(Api, NoResultStartsAsASuccess) {
  EXPECT_FALSE(is_success(Outcome().verdict));
  EXPECT_EQ(Verification().conclusion, Conclusion::undecided);
  EXPECT_EQ(CheckResult().kind, CheckResult::Kind::undecided);
  EXPECT_EQ(DelayResult().kind, DelayResult::Kind::unknown);
  EXPECT_FALSE(Certificate().holds());
  EXPECT_FALSE(api::TheoremResult().holds());
  EXPECT_EQ(api::Result().code, api::Exit::undecided);
}

// Otherwise ranks that were given different values would pass for one search.
TEST(Api, EachOptionThatRanksCompareShowsItsValue) {
  const std::map<std::string, api::Value> unusual{{"shard", "1/2"}};
  int compared = 0;
  for (const api::Command command = api::command_named("verify", {});
       const api::Option& option : command.options) {
    if (option.may_differ_by_rank) continue;
    const std::string before = option.held();
    const api::Value value = unusual.contains(option.name) ? unusual.at(option.name) : "3";
    const std::vector<api::Value> values{value, "4"};
    option.give(std::span(values).first(option.arity == api::Option::Arity::two ? 2 : 1));
    EXPECT_NE(option.held(), before) << option.name;
    ++compared;
  }
  EXPECT_GE(compared, 14);
}

TEST(Api, GivesTheCommandLinesResults) {
  EXPECT_EQ(json_of(api::run({}, {{.source = "grid:3x3", .overrides = {.delay = 5}}})),
            command_line({"run", "grid:3x3", "--delay", "5", "--json"}).out);
  EXPECT_EQ(json_of(present(api::verify({}, {{.nodes = {{2, 3}}, .algorithm = "bipartite"}}))),
            command_line({"verify", "--nodes", "2..3", "--algorithm", "bipartite", "--json"}).out);
}

TEST(Reporter, GivesALogOneLineAMinute) {
  std::ostringstream log;
  const cli::Context context{"pebblewalk", {}, log, log};
  cli::Reporter::Clock::time_point now;
  cli::Reporter reporter(context, [&] { return now; });
  const Feedback feedback = reporter.feedback();
  for (int second = 0; second < 150; ++second, now += std::chrono::seconds(1)) {
    feedback.progress(std::to_string(second));
  }
  EXPECT_EQ(log.str(), "progress: 60\nprogress: 120\n");
}

TEST(Api, GivesProgressWithinOneEndlessInstance) {
  struct Enough {};
  const api::VerifyRequest endless{
      {.sources = {"path:2"}, .options = {.max_delay = longest_delay, .threads = 1}}};
  const Feedback feedback{.progress = [](const std::string& text) {
    EXPECT_EQ(text, "0.0%, 0 instances done");
    throw Enough();
  }};
  EXPECT_THROW(api::verify({}, endless, feedback), Enough);
}

Definition with_planted_fault() {
  Definition definition = tandem().definition();
  definition.name = "planted";
  definition.oracle = [](const Setting& setting, Placement& placement) {
    if (setting.graph.nodes() == 40 && setting.graph.degree(setting.starts[0]) == 2 &&
        setting.graph.degree(setting.starts[1]) == 2) {
      throw std::runtime_error("planted");
    }
    tandem().definition().oracle(setting, placement);
  };
  return definition;
}

TEST(Api, KeepsAFailureThatItMeetsWhileTimingTheSearch) {
  const Algorithm planted(with_planted_fault());
  const auto result = api::verify(Catalogue(std::span(&planted, 1)),
                                  {{.sources = {"path:40"}}, {.shard = Shard{1, 100}}});
  const Report report = present(present(result).report);
  EXPECT_TRUE(report.finished);
  EXPECT_EQ(present(report.findings.counterexample).verdict, "algorithm-error");
  EXPECT_EQ(report.done(), report.shard.share_below(report.horizon()));
}

TEST(Api, NamesNoFlag) {
  const std::string declined = present(api::verify({}, {{.sources = {"path:100"}}})).declined;
  EXPECT_THAT(declined, HasSubstr("`sample=K` tries"));
  EXPECT_THAT(declined, Not(HasSubstr("--")));
  EXPECT_THAT(command_line({"verify", "path:100"}).out, HasSubstr("--sample K tries"));
}

Printed run_with_refusal_that_throws(const std::exception_ptr& error) {
  Definition definition = tandem().definition();
  definition.name = "mine";
  definition.refusal = [&](const Graph& /*graph*/, const auto& /*name*/) -> std::string {
    std::rethrow_exception(error);
  };
  const Algorithm algorithm(definition);
  return command_line({"run", "path:3"}, Catalogue(std::span(&algorithm, 1)));
}

TEST(CommandLine, TellsAnInternalErrorFromBadInput) {
  const Printed internal =
      run_with_refusal_that_throws(std::make_exception_ptr(InternalError("x")));
  EXPECT_EQ(static_cast<int>(internal.code), 4);
  EXPECT_EQ(internal.err,
            "pebblewalk: internal error: x. This is a fault in pebblewalk, not in your input.\n");

  const Printed unknown =
      run_with_refusal_that_throws(std::make_exception_ptr(std::out_of_range("x")));
  EXPECT_EQ(static_cast<int>(unknown.code), 4);
  EXPECT_THAT(unknown.err, HasSubstr("or in the algorithm's code"));

  EXPECT_EQ(run_with_refusal_that_throws(std::make_exception_ptr(InputError("x"))).code,
            cli::Exit::bad_input);
}

TEST(Sweep, ItsTableSaysWhatAnExploredRunAssumed) {
  sweep::Row row;
  row.verdict = Verdict::explored;
  row.rounds = "1";
  row.note = "It is assumed that it repeats.";
  std::ostringstream table;
  sweep::write_table(table, {row});
  EXPECT_THAT(table.str(), HasSubstr("explored: It is assumed that it repeats."));
}

}  // namespace
}  // namespace pebblewalk
