#include "graphs/table/sample.hpp"

#include <array>
#include <cmath>
#include <set>

#include "graphs/builder/id_table.hpp"
#include "model/structure.hpp"

namespace pebblewalk::io {

void SampleRow::keep(Cells split) {
  // A matrix of this width is past the limit on text, so no reading needs more.
  constexpr std::size_t max_columns = 100'000;
  const Cells kept = split.first(std::min(split.size(), max_columns));
  cells.assign(kept.begin(), kept.end());
}

std::optional<double> entry_of(std::string_view cell) {
  if (cell.size() == 1 && is_digit(cell[0])) return cell[0] - '0';
  if (cell.empty() || is_any_of(cell, {"-", ".", "false", "na", "nan"})) return 0;
  if (is_any_of(cell.substr(cell[0] == '+' || cell[0] == '-' ? 1 : 0), {"inf", "infinity", "∞"}))
    return 0;
  return is_any_of(cell, {"true", "x"}) ? 1 : real_number(cell);
}

std::optional<std::uint64_t> whole_value(std::string_view cell) {
  if (std::ranges::none_of(cell, [](char letter) { return letter == '.' || letter == '+'; }))
    return {};
  const std::optional<double> value = cell[0] == '+' ? std::nullopt : real_number(cell);
  if (!value || *value < 0 || *value > 0x1p53 || *value != std::floor(*value)) return {};
  return static_cast<std::uint64_t>(*value);
}

Cell kind_of(std::string_view cell) {
  if (cell.empty()) return Cell::empty;
  if (whole_number(cell.substr(cell[0] == '-' ? 1 : 0)) || whole_value(cell)) return Cell::whole;
  if (real_number(cell)) return Cell::fraction;
  const bool assigns = contains("([=", cell.substr(0, 1)) && contains(cell, "=");
  return assigns || (cell[0] == '{' && cell.back() == '}') ? Cell::data : Cell::word;
}

Cell kind_of(Sample rows, std::size_t column) {
  std::array<std::size_t, 5> counts{};
  for (const SampleRow& row : rows)
    ++counts.at(static_cast<std::size_t>(kind_of(row.cell(column))));
  const auto [empty, whole, fraction, data, word] = counts;
  if (empty == rows.size()) return Cell::empty;
  if (whole + fraction > data + word) return fraction > 0 ? Cell::fraction : Cell::whole;
  return data > word ? Cell::data : Cell::word;
}

bool counts_rows(Sample rows, std::size_t column) {
  std::uint64_t expected = !rows.empty() && rows[0].cell(column) == "0" ? 0 : 1;
  return rows.size() > 1 &&
         all_of(rows, [&](auto& row) { return whole_number(row.cell(column)) == expected++; });
}

PairFacts facts_of(Sample rows, std::size_t one, std::size_t other) {
  IdTable ids;
  const auto node = [&](std::string_view cell) {
    const auto value = whole_value(cell);
    return value ? ids.intern(*value) : ids.intern(cell);
  };
  std::vector<Edge> edges;
  for (const SampleRow& row : rows) edges.push_back({node(row.cell(one)), node(row.cell(other))});
  std::vector<bool> is_source(ids.size());
  for (const Edge& edge : edges) is_source[edge[0]] = true;
  const Graph graph = Graph::from_edges(ids.size(), edges);
  const std::size_t distinct = std::set(edges.begin(), edges.end()).size();
  const bool simple = edges.size() == graph.edges() ||
                      (edges.size() == 2 * graph.edges() && distinct == edges.size() &&
                       std::ranges::none_of(edges, [](Edge edge) { return edge[0] == edge[1]; }));
  return {any_of(edges, [&](Edge edge) { return is_source[edge[1]]; }), simple,
          simple && components_of(graph).sizes.size() == 1};
}

}  // namespace pebblewalk::io
