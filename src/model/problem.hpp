#pragma once

#include <array>
#include <string>
#include <string_view>

#include "pebblewalk/algorithm.hpp"
#include "pebblewalk/instance.hpp"
#include "pebblewalk/outcome.hpp"

namespace pebblewalk {

/// As files spell them, in the order of `Goal`.
inline constexpr std::array<std::string_view, 5> goal_names{"explore", "explore-each", "meet",
                                                            "find", "custom"};

/// The switches that are true or false, as files spell them.
struct ProblemSwitch {
  std::string_view key;
  bool Problem::* member;
};
inline constexpr std::array<ProblemSwitch, 6> problem_switches{{
    {"may_share", &Problem::may_share},
    {"may_cross", &Problem::may_cross},
    {"told_n", &Problem::told_n},
    {"told_near", &Problem::told_near},
    {"simultaneous", &Problem::simultaneous},
    {"restricted", &Problem::restricted},
}};

/// Why there is no such problem, or "".
std::string contradiction_in(const Problem& problem);

/// With every switch that makes no difference in one position, so that `==` means the same problem.
Problem normalised(Problem problem);

/// The problem, and with `no_crossing` that rule too.
Problem tightened(Problem problem, bool no_crossing);

/// Whether `stated` is another problem than `problem`. The default states nothing, and forbidding
/// or allowing crossing makes no other one.
bool states_another(const Problem& stated, const Problem& problem);

/// Gives the instance this problem, and keeps its own ban on crossing. A target and labels are
/// chosen if they are needed and missing, and dropped if they are not needed. The graph is
/// connected.
void pose(const Problem& problem, Instance& instance);

Setting setting_of(const Instance& instance, Repairs repairs);

/// The verdict of a run that reaches the goal.
Verdict success_of(Goal goal);

/// Such as "find a target; one agent; n withheld".
std::string problem_text(const Problem& problem);

/// "first agent" or "second agent", or where there is only one, "agent".
std::string agent_text(const Problem& problem, int agent);
/// The same in short: "1st", "2nd" or "agent".
std::string agent_tag(const Problem& problem, int agent);

}  // namespace pebblewalk
