#include "api/option.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "pebblewalk/error.hpp"
#include "support/numbers.hpp"
#include "support/option_names.hpp"
#include "support/words.hpp"

namespace pebblewalk::api {
namespace {

std::optional<std::int64_t> signed_number(std::string_view digits) {
  const bool negative = take_prefix(digits, "-") || take_prefix(digits, "−");
  if (!negative) take_prefix(digits, "+");
  const auto magnitude = scaled_number(digits);
  if (!magnitude || !std::in_range<std::int64_t>(*magnitude)) return std::nullopt;
  return static_cast<std::int64_t>(*magnitude) * (negative ? -1 : 1);
}

std::string choice_in(const std::string& name, const Value& value,
                      const std::vector<std::string>& choices) {
  std::string text = text_in(value);
  if (std::ranges::count(choices, text) > 0) return text;
  throw InputError(fmt::format("{} takes {}, not '{}'", name, fmt::join(choices, " or "), text));
}

}  // namespace

std::string Option::keyword() const {
  std::string text = alias.empty() ? lowered(name) : alias;
  std::ranges::replace(text, '-', '_');
  return text;
}

std::string Option::flags(std::string_view between) const {
  if (is_positional()) return name;
  return letter == 0 ? "--" + name : fmt::format("-{}{}--{}", letter, between, name);
}

void Option::give(Values values) const {
  const std::string spelled = spells_as_flags() ? flags() : option_name(keyword());
  if (values.empty() && (arity == Arity::one || arity == Arity::pair))
    throw InputError(spelled + " lacks a value");
  take(spelled, values);
}

Option Option::called(std::string its_keyword, char its_letter) && {
  alias = std::move(its_keyword);
  letter = its_letter;
  return std::move(*this);
}

Option Option::suggesting(std::vector<std::string> words) && {
  suggestions = std::move(words);
  return std::move(*this);
}

Option Option::required() && {
  is_required = true;
  return std::move(*this);
}

Option Option::offered_if(bool is_of_use) && {
  is_offered = is_of_use;
  return std::move(*this);
}

Option Option::about(std::string its_topic) && {
  topic = std::move(its_topic);
  return std::move(*this);
}

Option Option::local_to_rank() && {
  may_differ_by_rank = true;
  return std::move(*this);
}

std::string text_in(const Value& value) {
  return std::visit([](const auto& held) { return fmt::format("{}", held); }, value);
}

std::int64_t integer_in(const std::string& name, const Value& value, std::int64_t least,
                        std::int64_t most) {
  const auto* const given = std::get_if<std::int64_t>(&value);
  const auto number = given != nullptr ? *given : signed_number(text_in(value));
  if (number && least <= *number && *number <= most) return *number;
  throw InputError(fmt::format("{} needs a whole number from {} to {}, not '{}'", name, least, most,
                               text_in(value)));
}

std::vector<Value> parts_of(Values values, std::string_view separator) {
  const auto* const text = values.size() == 1 ? std::get_if<std::string>(values.data()) : nullptr;
  const std::size_t cut = text == nullptr ? std::string::npos : text->find(separator);
  if (cut == std::string::npos) return {values.begin(), values.end()};
  return {text->substr(0, cut), text->substr(cut + separator.size())};
}

Option switch_option(std::string name, std::string help, bool& target) {
  return {.name = std::move(name),
          .help = std::move(help),
          .arity = Option::Arity::none,
          .take = [&target](const std::string& /*name*/, Values /*none*/) { target = true; },
          .held = [&target] { return target ? "on" : "off"; }};
}

Option text_option(std::string name, std::string value, std::string help, std::string& target) {
  const auto take = [&target](const std::string& spelled, Values values) {
    target = text_in(values[0]);
    if (target.empty()) throw InputError(spelled + " must not be empty");
  };
  return {std::move(name), std::move(value), std::move(help), Option::Arity::one, take, [&target] {
            return target;
          }};
}

Option output_option(std::string name, std::string help, std::string& target) {
  Option option = text_option(std::move(name), "FILE", std::move(help), target).local_to_rank();
  option.is_output = true;
  return option;
}

Option choice_option(std::string name, std::string value, std::string help,
                     std::vector<std::string> choices, std::string& target) {
  Option option = text_option(std::move(name), std::move(value), std::move(help), target);
  option.take = [&target, choices](const std::string& spelled, Values values) {
    target = choice_in(spelled, values[0], choices);
  };
  return std::move(option).suggesting(std::move(choices));
}

Option choice_option(std::string name, std::string value, std::string help,
                     std::vector<std::string> choices, bool& target) {
  const auto take = [&target, choices](const std::string& spelled, Values values) {
    target = choice_in(spelled, values[0], choices) == choices[1];
  };
  const auto held = [&target, choices] { return choices[target ? 1 : 0]; };
  return {std::move(name),   std::move(value), std::move(help), Option::Arity::one, take, held,
          std::move(choices)};
}

Option texts_option(std::string name, std::string value, std::string help, Option::Arity arity,
                    std::vector<std::string>& target) {
  const auto take = [&target](const std::string& /*name*/, Values values) {
    for (const Value& each : values) target.push_back(text_in(each));
  };
  return {std::move(name), std::move(value), std::move(help), arity, take, [&target] {
            return fmt::format("{}", target);
          }};
}

}  // namespace pebblewalk::api
