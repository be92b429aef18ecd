#include "graphs/table/advice.hpp"

#include <fmt/core.h>

#include "support/option_names.hpp"

namespace pebblewalk::io {

std::string header_advice(std::string_view other) {
  const char* const on = spells_as_flags() ? "" : "True";
  return fmt::format("; if it is {}, use {}; if it is an edge, use {}", other,
                     option_name("header", on), option_name("no-header", on));
}

std::string columns_advice(EndColumns likelier, EndColumns other) {
  const auto flag = [](EndColumns ends) {
    return option_name("columns", spells_as_flags()
                                      ? fmt::format("{} {}", ends[0] + 1, ends[1] + 1)
                                      : fmt::format("({}, {})", ends[0] + 1, ends[1] + 1));
  };
  return "; use " + flag(likelier) + " for the first pair, or " + flag(other) + " for the second";
}

std::string no_edge_advice(std::string_view cell) {
  const std::string quoted = "'" + std::string(cell) + "'";
  if (cell.empty() || cited(cell) != quoted || contains(cell, "'")) return {};
  const bool is_bare =
      real_number(cell) ? !contains(cell, ",") : spells_as_flags() && all_of(cell, is_letter);
  const char* const raw = !spells_as_flags() && contains(cell, "\\") ? "r" : "";
  return "; if " + quoted + " means no edge, use " +
         option_name("no-edge", is_bare ? std::string(cell) : raw + quoted);
}

}  // namespace pebblewalk::io
