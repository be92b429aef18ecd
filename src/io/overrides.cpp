#include "io/overrides.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "io/node_names.hpp"
#include "io/prepare.hpp"
#include "model/structure.hpp"
#include "support/blame.hpp"
#include "support/option_names.hpp"

namespace pebblewalk {
namespace {

const Algorithm& override_algorithm(const Catalogue& catalogue, const Overrides& overrides,
                                    Loaded& loaded, const Notes& notes) {
  Instance& instance = loaded.instance;
  const std::string name = overrides.algorithm.empty()
                               ? filed_algorithm(catalogue, loaded).definition().name
                               : overrides.algorithm;
  const Algorithm& algorithm =
      catalogue.choose(name, overrides.without.value_or(std::vector<std::string>()));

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

void override_starts(const std::vector<std::string>& words, Loaded& loaded, const Notes& notes) {
  if (words.size() != 2) throw InputError(option_name("starts") + " takes two nodes");
  Starts starts{};
  try {
    starts = {io::find_node(loaded, words[0], notes), io::find_node(loaded, words[1], notes)};
  } catch (const InputError& error) {
    if (!loaded.pruned) throw;
    throw InputError(std::string(error.what()) + " (only the largest component is searched)");
  }
  if (loaded.has_starts && starts != loaded.instance.starts) drop_pebbles(loaded, "starts", notes);
  loaded.instance.starts = starts;
  loaded.has_starts = true;
}

}  // namespace

const Algorithm& filed_algorithm(const Catalogue& catalogue, const Loaded& loaded) {
  return *blaming(
      loaded.source, [&] { return &catalogue.choose(loaded.instance.algorithm); },
      option_name("algorithm") + " overrides the file");
}

const Algorithm& apply_overrides(const Catalogue& catalogue, const Overrides& overrides,
                                 Loaded& loaded, const Notes& notes) {
  const Algorithm& algorithm = override_algorithm(catalogue, overrides, loaded, notes);
  if (!overrides.starts.empty()) override_starts(overrides.starts, loaded, notes);
  loaded.instance.delay = overrides.delay.value_or(loaded.instance.delay);
  // The starts are settled first, so that they do not depend on the seed.
  make_valid(loaded);
  if (overrides.random_ports) {
    drop_pebbles(loaded, "ports", notes);
    shuffle_ports(loaded.instance.graph, *overrides.random_ports);
  }
  return algorithm;
}

}  // namespace pebblewalk
