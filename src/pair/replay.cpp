#include "pair/replay.hpp"

#include <algorithm>
#include <limits>
#include <memory>
#include <utility>

#include "model/crash_site.hpp"
#include "model/oracle.hpp"
#include "model/problem.hpp"
#include "pair/run/simulator.hpp"
#include "pebblewalk/error.hpp"
#include "support/numbers.hpp"

// A run is played again as it was, and then with the agents exchanged. A counter that both agents
// share may come round to the same value in each run, but it still tells them apart.
namespace pebblewalk {
namespace {

/// An agent takes a port, or with `no_port` begins to stay.
struct Deed {
  Round clock = 0;
  Port port = no_port;
  Round rounds = 1;
  const About* routine = nullptr;

  bool operator==(const Deed&) const = default;
};

struct Conduct {
  std::array<std::vector<Deed>, 2> deeds;
  Verdict verdict = Verdict::unjudged;
};

class Witness final : Observer {
 public:
  explicit Witness(Round decisions) : decisions_(decisions) {}

  Conduct watch(const PlacedInstance& instance, Round delay, Effort* effort) && {
    const CrashSite site(instance.definition, instance, "an agent", &delay);
    const auto simulator = std::make_unique<Simulator>();
    // When a repeat is seen may depend on addresses, so none is looked for.
    const SimulatorOptions options{.max_rounds = longest_delay,
                                   .observer = this,
                                   .unchecked_routines = std::numeric_limits<int>::max(),
                                   .effort = effort};
    conduct_.verdict = simulator->run(instance, delay, options, [&](const auto&, Round rounds) {
      return simulator->steps() + moves_ / 16 < decisions_ ? rounds : 0;
    });
    return std::move(conduct_);
  }

 private:
  void began(int agent, const About& about) override { routines_.at(agent) = &about; }
  void acted(int agent, Round clock, Round rounds, const Port* ports) override {
    std::vector<Deed>& deeds = conduct_.deeds.at(agent);
    if (ports == nullptr) deeds.push_back({clock, no_port, rounds, routines_.at(agent)});
    for (Round round = 0; ports != nullptr && round < rounds; ++round, ++moves_)
      deeds.push_back({clock + round, ports[round], 1, routines_.at(agent)});
  }
  [[nodiscard]] bool watches_closely() const override { return false; }
  void decided(int /*agent*/, const char* /*helper*/, std::string /*note*/) override {}
  bool may_skip(Round /*rounds*/) override { return false; }

  Round decisions_;
  Conduct conduct_;
  std::array<const About*, 2> routines_{};
  Round moves_ = 0;
};

std::string deed_text(const std::vector<Deed>& deeds, std::size_t at) {
  if (at == deeds.size()) return "did no more";
  const Deed& deed = deeds[at];
  return (deed.port == no_port ? "stayed " + counted(deed.rounds, "round")
                               : "took port " + std::to_string(deed.port)) +
         " in " + std::string(deed.routine->name);
}

std::string first_difference(const Conduct& first, const Conduct& second) {
  std::string text;
  Round earliest = for_ever;
  for (const int agent : {0, 1}) {
    const std::vector<Deed>& one = first.deeds.at(agent);
    const std::vector<Deed>& other = second.deeds.at(agent);
    const auto [ours, theirs] = std::ranges::mismatch(one, other);
    if (ours == one.end() && theirs == other.end()) continue;
    const Round clock = (ours == one.end() ? theirs : ours)->clock;
    if (clock >= earliest) continue;
    earliest = clock;
    text = "an agent " + deed_text(one, ours - one.begin()) + " the first time, and " +
           deed_text(other, theirs - other.begin()) + " the second";
  }
  return text;
}

// None unless the instance is accepted and the oracle answers.
std::optional<std::vector<Pebble>> pebbles_for(const Definition& definition,
                                               const Setting& setting) {
  try {
    if (!ask_accepts(definition, setting)) return std::nullopt;
    Placement placement;
    ask_oracle(definition, setting, placement);
    return std::move(placement.pebbles);
  } catch (const OracleError&) {
    return std::nullopt;
  }
}

Conduct with_agents_exchanged(const PlacedInstance& instance, Round delay, Round decisions) {
  Setting setting = instance;
  std::swap(setting.starts[0], setting.starts[1]);
  std::swap(setting.labels[0], setting.labels[1]);
  // A goal of the user's own must not be asked about an instance that is not theirs.
  Problem problem = instance.problem;
  if (problem.goal == Goal::custom) problem.goal = Goal::explore;
  Conduct conduct = Witness(decisions).watch(
      {setting, instance.pebbles, instance.definition, problem}, -delay, nullptr);
  std::swap(conduct.deeds[0], conduct.deeds[1]);
  return conduct;
}

// A counter that is set anew in each run leaves all replays alike, but makes a repeat false.
std::string false_repeat(const PlacedInstance& instance, int early, Round decisions,
                         Effort& effort) {
  const Round delay = early == 0 ? for_ever : -for_ever;
  const auto simulator = std::make_unique<Simulator>();
  const Round shown_delay = std::clamp(delay, -longest_delay, longest_delay);
  const CrashSite site(instance.definition, instance, "an agent", &shown_delay);
  const Verdict verdict = simulator->run(
      instance, delay, {.max_rounds = for_ever, .effort = &effort}, [&](const auto&, Round rounds) {
        return simulator->steps() < decisions && !simulator->in_trial() ? rounds : 0;
      });
  const Repeat cycle = simulator->cycle();
  if (verdict != Verdict::non_terminating || cycle.unseen != nullptr) return {};

  const Conduct played_on = Witness(decisions).watch(instance, delay, &effort);
  const std::vector<Deed>& deeds = played_on.deeds.at(early);
  const auto first = std::ranges::lower_bound(deeds, cycle.start, {}, &Deed::clock);
  const auto second = std::ranges::lower_bound(deeds, cycle.start + cycle.period, {}, &Deed::clock);
  const auto is_echo = [&](Deed later, const Deed& deed) {
    later.clock -= cycle.period;
    return later == deed;
  };
  // An agent that has come to rest for good has no later deeds.
  if (first == deeds.end()) return {};
  if (played_on.verdict == Verdict::round_limit && std::equal(second, deeds.end(), first, is_echo))
    return {};
  return "an agent came back to an earlier state in " + std::string(deeds.back().routine->name) +
         ", and did not go on as it had then";
}

}  // namespace

Replay record_run(const Algorithm& algorithm, Instance instance, Round decisions, Effort& effort) {
  const Definition& definition = algorithm.definition();
  const Repairs repairs = algorithm.without(instance.without);
  const Setting given = setting_of(instance, repairs);
  effort.spend(static_cast<std::int64_t>(instance.graph.edges()));
  auto pebbles = pebbles_for(definition, given);
  Conduct first;
  std::string fault;
  if (pebbles) {
    const PlacedInstance placed{given, *pebbles, definition, instance.problem};
    first = Witness(decisions).watch(placed, instance.delay, &effort);
    for (int early = 0; early < 2 && instance.problem.has_delays() && fault.empty(); ++early)
      fault = false_repeat(placed, early, decisions, effort);
  }

  return [&definition, repairs, decisions, fault, run = std::move(instance),
          laid = std::move(pebbles), before = std::move(first)]() -> std::string {
    if (!fault.empty()) return fault;
    const Setting setting = setting_of(run, repairs);
    const auto again = pebbles_for(definition, setting);
    if (again.has_value() != laid.has_value()) return "`accepts` or the oracle answered only once";
    if (again != laid) return "the oracle laid other pebbles";
    if (!laid) return {};
    const PlacedInstance placed{setting, *laid, definition, run.problem};
    const Conduct second = Witness(decisions).watch(placed, run.delay, nullptr);
    if (std::string text = first_difference(before, second); !text.empty()) return text;
    if (before.verdict != second.verdict) return "the same moves got another verdict";
    if (run.problem.agents == 1) return {};
    const std::string text =
        first_difference(before, with_agents_exchanged(placed, run.delay, decisions));
    return text.empty() ? text : text + ", when the two agents had changed places";
  };
}

}  // namespace pebblewalk
