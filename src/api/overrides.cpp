#include "api/overrides.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "graphs/node_names.hpp"
#include "graphs/prepare.hpp"
#include "model/oracle.hpp"
#include "model/problem.hpp"
#include "model/structure.hpp"
#include "model/validate.hpp"
#include "support/blame.hpp"
#include "support/option_names.hpp"
#include "support/words.hpp"

namespace pebblewalk {
namespace {

const Algorithm& override_algorithm(const Catalogue& catalogue, const Overrides& overrides,
                                    Loaded& loaded, const Notes& notes) {
  Instance& instance = loaded.instance;
  const std::string name = overrides.algorithm.empty()
                               ? filed_algorithm(catalogue, loaded).definition().name
                               : overrides.algorithm;
  const Algorithm& algorithm = catalogue.choose(name, overrides.without);

  // Under a name that is merely misspelt, a counterexample would pass for want of its `without`.
  const bool may_be_misspelt =
      !overrides.without &&
      std::ranges::find_first_of(instance.without, algorithm.definition().repairs) !=
          instance.without.end();
  if (may_be_misspelt) {
    blaming(
        loaded.source, [&] { (void)catalogue.choose(instance.algorithm); },
        "its \"without\" fits " + algorithm.definition().name + ", so mend the name, or give " +
            option_name("without"));
  }
  // A file that names no algorithm leaves the choice open, so its pebbles stay.
  if (!instance.algorithm.empty() && catalogue.find(instance.algorithm) != &algorithm) {
    drop_pebbles(loaded, "algorithm", notes);
    if (!instance.without.empty() && !overrides.without && notes) {
      notes(fmt::format("{}: its \"without\" is for {}, and is ignored", loaded.source,
                        instance.algorithm));
    }
    instance.without.clear();
  }
  instance.algorithm = algorithm.definition().name;

  if (!overrides.without) {
    blaming(
        loaded.source, [&] { (void)catalogue.choose(name, instance.without); },
        option_name("without") + " overrides the file");
    return algorithm;
  }
  instance.without = *overrides.without;
  if (!instance.without.empty() && !instance.pebbles.empty() && notes) {
    notes(fmt::format("{}: its pebbles replace the oracle, so {} affects only the agents",
                      loaded.source, option_name("without")));
  }
  return algorithm;
}

void override_problem(const Definition& definition, const Overrides& overrides, Loaded& loaded,
                      const Notes& notes) {
  Instance& instance = loaded.instance;
  const Problem& problem = definition.problem;
  if (states_another(instance.problem, problem)) {
    const std::string clash =
        fmt::format(R"({}: its problem is "{}", but that of {} is "{}")", loaded.source,
                    problem_text(instance.problem), definition.name, problem_text(problem));
    if (overrides.algorithm.empty()) {
      throw InputError(clash + "; " + option_name("algorithm", definition.name) +
                       " runs it anyway");
    }
    if (notes) notes(clash + ", which is used");
    drop_pebbles(loaded, "problem", notes);
  }
  if (loaded.has_starts && instance.problem.agents < problem.agents) {
    if (notes && overrides.starts.empty())
      notes(loaded.source + ": it has one start, so two are chosen");
    loaded.has_starts = false;
  }
  if (problem.goal != Goal::find) instance.target.reset();
  if (instance.problem.agents != problem.agents) instance.labels = {};
  instance.problem = tightened(problem, overrides.no_crossing || !instance.problem.may_cross);
}

void require_one_each(const Instance& instance, std::size_t given, const char* option,
                      const char* noun) {
  const int agents = instance.problem.agents;
  if (std::cmp_equal(given, agents)) return;
  throw InputError(fmt::format("{} takes {} {}{}, as {} has {}", option_name(option),
                               agents == 1 ? "one" : "two", noun, agents == 1 ? "" : "s",
                               instance.algorithm, agents == 1 ? "one agent" : "two agents"));
}

Node node_called(const Loaded& loaded, const std::string& word, const Notes& notes) {
  try {
    return io::find_node(loaded, word, notes);
  } catch (const InputError& error) {
    if (!loaded.pruned) throw;
    throw InputError(std::string(error.what()) + " (only the largest component is searched)");
  }
}

void override_starts(const std::vector<std::string>& words, Loaded& loaded, const Notes& notes) {
  require_one_each(loaded.instance, words.size(), "starts", "node");
  const Node first = node_called(loaded, words[0], notes);
  const Starts starts{first, words.size() == 1 ? first : node_called(loaded, words[1], notes)};
  if (loaded.has_starts && starts != loaded.instance.starts) drop_pebbles(loaded, "starts", notes);
  loaded.instance.starts = starts;
  loaded.has_starts = true;
}

void override_target(const std::string& word, Loaded& loaded, const Notes& notes) {
  Instance& instance = loaded.instance;
  if (instance.problem.goal != Goal::find) {
    throw InputError(fmt::format("{} has no target to find, so {} does not apply",
                                 instance.algorithm, option_name("target")));
  }
  const Node target = node_called(loaded, word, notes);
  if (instance.target && instance.target != target) drop_pebbles(loaded, "target", notes);
  instance.target = target;
}

void override_labels(const std::vector<int>& given, Loaded& loaded, const Notes& notes) {
  Instance& instance = loaded.instance;
  if (instance.problem.labels == 0) {
    throw InputError(fmt::format("the agents of {} have no labels, so {} does not apply",
                                 instance.algorithm, option_name("agent-labels")));
  }
  require_one_each(instance, given.size(), "agent-labels", "label");
  std::array<int, 2> labels{};
  std::ranges::copy(given, labels.begin());
  if (instance.labels[0] != 0 && instance.labels != labels) drop_pebbles(loaded, "labels", notes);
  instance.labels = labels;
}

void override_pebbles(const std::vector<std::pair<std::string, Pebble>>& given, Loaded& loaded,
                      const Notes& notes) {
  std::vector<Pebble> pebbles(loaded.instance.graph.nodes());
  for (const auto& [word, colour] : given) {
    if (std::exchange(pebbles[node_called(loaded, word, notes)], colour) != Pebble::none)
      throw InputError(option_name("pebbles") + " gives node " + cited(word) + " two pebbles");
  }
  loaded.instance.pebbles = std::move(pebbles);
}

// The user named no starts, so any that the algorithm accepts will do. Pairs are tried in turn, for
// a fraction of a second's work.
void seek_accepted_starts(const Algorithm& algorithm, Instance& instance, bool keeps_target) {
  const Repairs repairs = algorithm.without(instance.without);
  const Node nodes = instance.graph.nodes();
  const int agents = instance.problem.agents;
  const std::uint64_t tries = std::min<std::uint64_t>(
      std::uint64_t{nodes} * (agents == 1 ? 1 : nodes), 1 + 10'000'000 / instance.graph.edges());
  try {
    for (std::uint64_t number = 0; number < tries; ++number) {
      if (ask_accepts(algorithm.definition(), setting_of(instance, repairs))) return;
      const auto last = static_cast<Node>(number % nodes);
      const Starts starts{agents == 1 ? last : static_cast<Node>(number / nodes), last};
      if ((agents == 2 && starts[0] == last) ||
          (keeps_target && std::ranges::count(starts, instance.target) > 0))
        continue;
      instance.starts = starts;
      if (!keeps_target) instance.target.reset();
      pose(instance.problem, instance);
    }
  } catch (const OracleError&) {  // NOLINT(*-empty-catch): the run meets it again, and reports it
  }
}

// After an edit to the oracle, an old trace would otherwise seem to say something about the new
// one.
void compare_pebbles(const Algorithm& algorithm, const Loaded& loaded, const Notes& notes) {
  const Instance& instance = loaded.instance;
  const Definition& definition = algorithm.definition();
  if (instance.pebbles.empty() || !notes || !refusal_of(algorithm, instance).empty()) return;
  Placement placement;
  try {
    const Setting setting = setting_of(instance, algorithm.without(instance.without));
    if (!ask_accepts(definition, setting)) return;
    ask_oracle(definition, setting, placement);
    if (placement.pebbles == instance.pebbles) return;
  } catch (const OracleError&) {  // NOLINT(*-empty-catch): then they are not the oracle's either
  }
  notes(
      fmt::format("{} has pebbles of its own, and they are used. The oracle of {} would lay others",
                  loaded.source, definition.name));
}

}  // namespace

const Algorithm& filed_algorithm(const Catalogue& catalogue, const Loaded& loaded) {
  return *blaming(
      loaded.source, [&] { return &catalogue.choose(loaded.instance.algorithm); },
      option_name("algorithm") + " overrides the file");
}

const Algorithm& apply_overrides(const Catalogue& catalogue, const Overrides& overrides,
                                 std::uint64_t seed, Loaded& loaded, const Notes& notes) {
  if (overrides.pebbles) loaded.instance.pebbles.clear();
  const Algorithm& algorithm = override_algorithm(catalogue, overrides, loaded, notes);
  override_problem(algorithm.definition(), overrides, loaded, notes);
  if (!overrides.starts.empty()) override_starts(overrides.starts, loaded, notes);
  if (!overrides.target.empty()) override_target(overrides.target, loaded, notes);
  if (!overrides.labels.empty()) override_labels(overrides.labels, loaded, notes);
  const bool may_move_starts = !loaded.has_starts && loaded.instance.pebbles.empty();
  const bool has_target = loaded.instance.target.has_value();
  loaded.instance.delay = overrides.delay.value_or(loaded.instance.delay);
  // The starts are settled first, so that they do not depend on the seed.
  make_valid(loaded);
  if (overrides.random_ports) {
    drop_pebbles(loaded, "ports", notes);
    shuffle_ports(loaded.instance.graph, seed);
  }
  if (may_move_starts && loaded.instance.problem.restricted &&
      refusal_of(algorithm, loaded.instance).empty()) {
    seek_accepted_starts(algorithm, loaded.instance, has_target);
  }
  compare_pebbles(algorithm, loaded, notes);
  if (overrides.pebbles) override_pebbles(*overrides.pebbles, loaded, notes);
  return algorithm;
}

}  // namespace pebblewalk
