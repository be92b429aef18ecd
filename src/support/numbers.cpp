#include "support/numbers.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <limits>

#include "support/words.hpp"

namespace pebblewalk {
namespace {

// The exponent in "10^8" or "10⁸".
std::optional<std::uint64_t> power_of_ten(std::string_view text) {
  if (take_prefix(text, "10^")) return whole_number(text);
  if (!take_prefix(text, "10")) return {};
  constexpr std::array<std::string_view, 10> raised{"⁰", "¹", "²", "³", "⁴",
                                                    "⁵", "⁶", "⁷", "⁸", "⁹"};
  std::string digits;
  while (!text.empty()) {
    const auto* const digit = std::ranges::find_if(
        raised, [&](std::string_view each) { return take_prefix(text, each); });
    if (digit == raised.end()) return {};
    digits += static_cast<char>('0' + (digit - raised.begin()));
  }
  return whole_number(digits);
}

// What follows the digits: nothing, "e8" or " x 10^8".
std::optional<std::uint64_t> exponent_in(std::string_view text) {
  if (text.empty()) return 0;
  if (take_prefix(text, "e") || take_prefix(text, "E")) {
    take_prefix(text, "+");
    return whole_number(text);
  }
  text = trimmed(text);
  const bool times = take_prefix(text, "x") || take_prefix(text, "×") || take_prefix(text, "*");
  return times ? power_of_ten(trimmed(text)) : std::nullopt;
}

}  // namespace

std::optional<std::uint64_t> whole_number(std::string_view text) {
  std::uint64_t value = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
  if (text.empty() || end != text.data() + text.size()) return {};
  return error == std::errc{} ? value : std::numeric_limits<std::uint64_t>::max();
}

std::optional<std::uint64_t> scaled_number(std::string_view text) {
  std::string digits = "1";
  std::optional<std::uint64_t> zeros = power_of_ten(text);
  if (!zeros) {
    const std::string_view written = text.substr(0, text.find_first_not_of("0123456789,."));
    const std::string_view whole = written.substr(0, written.find('.'));
    const std::string_view fraction = written.substr(std::min(whole.size() + 1, written.size()));
    std::erase(digits.assign(whole), ',');
    zeros = exponent_in(text.substr(written.size()));
    // Without an exponent 1.000 is refused, since it may be one or a thousand.
    if ((digits != whole && grouped(digits) != whole) || zeros < fraction.size()) return {};
    digits += fraction;
    zeros = zeros.value_or(0) - fraction.size();
  }
  const std::optional<std::uint64_t> significant = whole_number(digits);
  if (!significant) return {};
  constexpr std::uint64_t largest = std::numeric_limits<std::uint64_t>::max();
  std::uint64_t value = *significant;
  for (std::uint64_t left = *zeros; left > 0 && value > 0; --left) {
    if (value > largest / 10) return largest;
    value *= 10;
  }
  return value;
}

std::optional<double> real_number(std::string_view text) {
  if (text.starts_with('+')) text.remove_prefix(1);
  std::string pointed;
  if (const std::size_t comma = text.find(','); comma != std::string_view::npos) {
    pointed = text;
    pointed[comma] = '.';
    text = pointed;
  }
  double value = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
  if (error != std::errc{} || end != text.data() + text.size() || !std::isfinite(value)) return {};
  return value;
}

std::string grouped(std::string digits) {
  const std::size_t sign = digits.starts_with('-') ? 1 : 0;
  for (std::size_t end = digits.size(); end > sign + 3; end -= 3) digits.insert(end - 3, 1, ',');
  return digits;
}

std::string duration_text(double seconds) {
  struct Unit {
    double seconds;
    const char* name;
  };
  constexpr std::array<Unit, 4> units{
      {{365.25 * 86400, "years"}, {86400, "days"}, {3600, "hours"}, {60, "min"}}};
  for (const Unit& unit : units) {
    if (seconds >= 2 * unit.seconds) return rounded_text(seconds / unit.seconds) + " " + unit.name;
  }
  return rounded_text(seconds) + " s";
}

std::string rounded_text(double number) {
  std::array<char, std::numeric_limits<double>::max_exponent10 + 2> digits{};
  const auto written =
      std::to_chars(digits.begin(), digits.end(), number, std::chars_format::fixed, 0);
  return grouped(std::string(digits.data(), written.ptr));
}

}  // namespace pebblewalk
