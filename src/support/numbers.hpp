#pragma once

#include <concepts>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

// Numbers as people write and read them.

namespace pebblewalk {

/// Decimal digits and nothing else. A number too large for the type becomes its largest value.
std::optional<std::uint64_t> whole_number(std::string_view text);
/// The same, or a whole number as help, results and the manual spell it: 1,000, 2.5e8, 10^8,
/// 2 x 10^7 or 5 × 10⁸.
std::optional<std::uint64_t> scaled_number(std::string_view text);
/// A finite number, with a decimal point or a decimal comma.
std::optional<double> real_number(std::string_view text);

/// Decimal digits with commas between the thousands.
std::string grouped(std::string digits);

template <std::integral T>
std::string grouped(T number) {
  return grouped(std::to_string(number));
}

/// "1 node", "1,024 nodes".
template <std::integral T>
std::string counted(T number, std::string_view noun) {
  return grouped(number) + " " + std::string(noun) + (number == 1 ? "" : "s");
}

/// The nearest whole number, grouped.
std::string rounded_text(double number);
/// A rough time, such as "40 s" or "3 days".
std::string duration_text(double seconds);

}  // namespace pebblewalk
