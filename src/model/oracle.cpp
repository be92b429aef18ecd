#include "model/oracle.hpp"

#include <algorithm>
#include <set>

#include "model/breadth_first.hpp"
#include "model/crash_site.hpp"
#include "model/graph_access.hpp"
#include "model/missing_part.hpp"
#include "pebblewalk/error.hpp"
#include "support/halt.hpp"
#include "support/numbers.hpp"
#include "support/words.hpp"

namespace pebblewalk {
namespace {

/// The copy of an instance that a user's code is shown.
class Renumbered {
 public:
  Renumbered(const Definition& definition, const Setting& original, const NodeName& name)
      : definition_(definition),
        original_(original),
        name_(name),
        search_(original.graph, {original.starts[0]}),
        number_of_(original.graph.nodes()) {
    const std::span<const Node> order = search_.order();
    if (order.size() != original.graph.nodes()) throw InputError("the graph is not connected");
    for (Node number = 0; number < order.size(); ++number) number_of_[order[number]] = number;
    detail::GraphAccess::renumber(original.graph, order, number_of_.all(), graph_);
  }

  [[nodiscard]] Node number_of(Node node) const { return number_of_[node]; }

  /// Returns `code(setting)`. `who` is what messages call that code.
  template <typename Code>
  auto show_to(const char* who, const Code& code) const {
    const bool has_target = definition_.problem.goal == Goal::find;
    const CrashSite site(definition_, original_, who);
    try {
      return code(Setting{graph_,
                          {0, number_of(original_.starts[1])},
                          original_.repairs,
                          has_target ? number_of(original_.target) : no_node,
                          original_.labels});
    } catch (const MissingPart& error) {
      throw OracleError(who + (" threw: " + error.opening) + name_of_number(error.node));
    } catch (const std::exception& error) {
      throw OracleError(who + std::string(" threw: ") + error.what() + key_to(error.what()));
    } catch (const Halt&) {
      throw;
    } catch (...) {
      throw OracleError(who + std::string(" threw"));
    }
  }

 private:
  [[nodiscard]] std::string name_of_number(Node number) const {
    if (number >= graph_.nodes()) return std::to_string(number);
    const Node node = search_.order()[number];
    return name_ ? name_(node) : std::to_string(node);
  }

  // Any number in a message of the user's own may or may not be a node.
  [[nodiscard]] std::string key_to(std::string_view message) const {
    constexpr std::size_t max_named = 10;
    std::set<std::uint64_t> numbers;
    while (!message.empty() && numbers.size() < max_named) {
      const std::size_t digits = std::ranges::find_if_not(message, is_digit) - message.begin();
      if (const auto number = whole_number(message.substr(0, digits))) numbers.insert(*number);
      message.remove_prefix(std::max<std::size_t>(digits, 1));
    }
    std::string key;
    for (const std::uint64_t number : numbers) {
      if (number >= graph_.nodes()) break;
      const std::string name = name_of_number(static_cast<Node>(number));
      if (name == std::to_string(number)) continue;
      key += key.empty() ? " (it sees a renumbered copy: " : ", ";
      key += "its node " + std::to_string(number) + " is your " + name;
    }
    return key.empty() ? key : key + ")";
  }

  const Definition& definition_;
  const Setting& original_;
  const NodeName& name_;
  BreadthFirst search_;
  Scratch<Node> number_of_;
  Graph graph_;
};

void require_own_colours(const Definition& definition, std::span<const Pebble> pebbles) {
  unsigned allowed = 1U << static_cast<unsigned>(Pebble::none);
  for (const Pebble colour : definition.colours) allowed |= 1U << static_cast<unsigned>(colour);
  for (const Pebble pebble : pebbles) {
    if (pebble > Pebble::black) throw OracleError("the oracle placed a pebble of no known colour");
    if ((allowed >> static_cast<unsigned>(pebble) & 1U) == 0) {
      throw OracleError("the oracle placed a " + std::string(name_of(pebble)) +
                        " pebble, which is not among the algorithm's colours");
    }
  }
}

void ask_users_oracle(const Definition& definition, const Setting& setting, Placement& placement,
                      const NodeName& name) {
  // A vector does not check its index. A marked margin in its spare room shows a near miss, which
  // would otherwise go unseen or spoil the heap.
  constexpr std::size_t margin = 64;
  constexpr auto mark = Pebble{0xA5};
  const Node nodes = setting.graph.nodes();
  std::vector<Pebble>& pebbles = placement.pebbles;
  pebbles.resize(nodes + margin, mark);
  pebbles.resize(nodes);
  const Pebble* const laid = pebbles.data();

  const Renumbered copy(definition, setting, name);
  copy.show_to("the oracle", [&](const Setting& shown) { definition.oracle(shown, placement); });
  if (pebbles.size() != nodes) {
    throw OracleError("the oracle must leave one entry in `pebbles` for each node");
  }
  if (pebbles.data() == laid && pebbles.capacity() >= nodes + margin) {
    const Pebble* const end = laid + nodes + margin;
    const Pebble* const stray =
        std::find_if(laid + nodes, end, [](Pebble at) { return at != mark; });
    if (stray != end) {
      throw OracleError("the oracle wrote to pebbles[" + std::to_string(stray - laid) +
                        "], but there are only " + counted(nodes, "node"));
    }
  }
  Scratch<Pebble> restored(nodes);
  for (Node node = 0; node < nodes; ++node) restored[node] = pebbles[copy.number_of(node)];
  std::ranges::copy(restored.all(), pebbles.begin());
}

}  // namespace

void ask_oracle(const Definition& definition, const Setting& setting, Placement& placement,
                const NodeName& name) {
  placement.pebbles.assign(setting.graph.nodes(), Pebble::none);
  placement.case_name = {};
  placement.roles = {};
  if (definition.hooks) {
    // A built-in oracle ignores node numbers, so it is spared the renumbered copy.
    definition.oracle(setting, placement);
  } else if (definition.oracle) {
    ask_users_oracle(definition, setting, placement, name);
  }
  require_own_colours(definition, placement.pebbles);
}

bool ask_accepts(const Definition& definition, const Setting& setting, const NodeName& name) {
  return !definition.accepts ||
         Renumbered(definition, setting, name).show_to("`accepts`", definition.accepts);
}

bool ask_achieved(const Definition& definition, const Setting& setting, const Ending& ending,
                  const NodeName& name) {
  const Renumbered copy(definition, setting, name);
  Ending shown = ending;
  for (const int agent : {0, 1}) {
    shown.positions.at(agent) = copy.number_of(ending.positions.at(agent));
    for (Node node = 0; node < setting.graph.nodes(); ++node) {
      shown.visited.at(agent)[copy.number_of(node)] = ending.visited.at(agent)[node];
    }
  }
  return copy.show_to("`achieved`",
                      [&](const Setting& same) { return definition.achieved(same, shown); });
}

}  // namespace pebblewalk
