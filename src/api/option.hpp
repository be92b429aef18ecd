#pragma once

#include <cstdint>
#include <functional>
#include <limits>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <variant>
#include <vector>

namespace pebblewalk::api {

/// A word of the command line, or a value from another front end. A number may come as its text.
using Value = std::variant<std::string, std::int64_t, double>;
using Values = std::span<const Value>;

/// One row of a command's table. Flags, keywords, help, the man page, completion and the comparison
/// of MPI ranks are all made from these rows. A row refers to the member of a request that it sets.
struct Option {
  enum class Arity : std::uint8_t {
    /// A switch.
    none,
    one,
    /// Two values, or one text that has both, such as "2..5".
    pair,
    /// Two values, and two words of the command line.
    two,
    /// One for each agent.
    by_agent,
    many,
    /// The same, and the command line takes commas between them.
    list,
  };

  /// As a flag without its dashes, such as "max-delay". In capitals if it is given by position.
  std::string name{};
  /// What help calls the value, such as "FILE".
  std::string value{};
  std::string help{};
  Arity arity = Arity::one;
  /// Is given the name as the user spells it, and all the values. Throws InputError on a bad one.
  std::function<void(const std::string&, Values)> take{};
  /// What the member holds now, as text.
  std::function<std::string()> held{};
  /// Words that completion offers.
  std::vector<std::string> suggestions{};
  /// For the keyword, if it is not the name with underscores.
  std::string alias{};
  /// A short flag, or 0.
  char letter = 0;
  bool is_required = false;
  /// It names a file to write, so "-" takes standard output.
  bool is_output = false;
  /// False if no algorithm of the program has a use for it. The command line then leaves it out.
  bool is_offered = true;
  /// For `by_agent`: the fewest agents that an algorithm of the program has.
  int fewest_values = 1;
  /// All MPI ranks must be given the same, unless it has no bearing on the result.
  bool may_differ_by_rank = false;
  /// What they were given "different" of, if they were not.
  std::string topic = "options";

  [[nodiscard]] bool is_positional() const { return name.front() <= 'Z'; }
  [[nodiscard]] std::string keyword() const;
  /// "-o,--output", "--delay" or "GRAPH".
  [[nodiscard]] std::string flags(std::string_view between = ",") const;
  /// Calls `take`. A switch has no values, a `pair` has some, and `one` has one.
  void give(Values values) const;

  // These change one member, so that a row of a table is one expression.
  Option called(std::string its_keyword, char its_letter = 0) &&;
  Option suggesting(std::vector<std::string> words) &&;
  Option required() &&;
  Option offered_if(bool is_of_use) &&;
  Option about(std::string its_topic) &&;
  Option local_to_rank() &&;
};

using Table = std::vector<Option>;

inline constexpr std::int64_t largest_integer = std::numeric_limits<std::int64_t>::max();

std::string text_in(const Value& value);
/// A text is read as a `scaled_number`, with a sign or without. Throws InputError, naming `name`.
std::int64_t integer_in(const std::string& name, const Value& value, std::int64_t least,
                        std::int64_t most);
/// The parts of a `pair`. A text is cut at the first `separator`, if it has one.
std::vector<Value> parts_of(Values values, std::string_view separator);

Option switch_option(std::string name, std::string help, bool& target);
Option text_option(std::string name, std::string value, std::string help, std::string& target);
/// A file to write.
Option output_option(std::string name, std::string help, std::string& target);
Option choice_option(std::string name, std::string value, std::string help,
                     std::vector<std::string> choices, std::string& target);
/// `target` says whether the second of two choices was made.
Option choice_option(std::string name, std::string value, std::string help,
                     std::vector<std::string> choices, bool& target);
Option texts_option(std::string name, std::string value, std::string help, Option::Arity arity,
                    std::vector<std::string>& target);

template <typename Integer>
Option integer_option(std::string name, std::string value, std::string help,
                      std::optional<Integer>& target, std::int64_t least = 0,
                      std::int64_t most = largest_integer) {
  const auto take = [&target, least, most](const std::string& spelled, Values values) {
    target = static_cast<Integer>(integer_in(spelled, values[0], least, most));
  };
  return {std::move(name), std::move(value), std::move(help), Option::Arity::one, take, [&target] {
            return target ? std::to_string(*target) : "";
          }};
}

template <typename Integer>
Option integer_option(std::string name, std::string value, std::string help, Integer& target,
                      std::int64_t least = 0, std::int64_t most = largest_integer) {
  const auto take = [&target, least, most](const std::string& spelled, Values values) {
    target = static_cast<Integer>(integer_in(spelled, values[0], least, most));
  };
  return {std::move(name), std::move(value), std::move(help), Option::Arity::one, take, [&target] {
            return std::to_string(target);
          }};
}

}  // namespace pebblewalk::api
