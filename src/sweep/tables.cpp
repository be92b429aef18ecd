#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "support/numbers.hpp"
#include "sweep/report.hpp"
#include "text/json_text.hpp"

namespace pebblewalk::sweep {
namespace {

std::string csv_text(std::string text) {
  const std::size_t first = text.find_first_not_of(' ');
  if (first != std::string::npos && text.find_first_of("=+-@\t\r\n") == first) text.insert(0, "'");
  if (text.find_first_of(",;\"\t\r\n") == std::string::npos) return text;
  std::string quoted = "\"";
  for (const char letter : text) quoted.append(letter == '"' ? 2 : 1, letter);
  return quoted + '"';
}

std::string row_json(const Row& row) {
  std::string json = fmt::format(
      R"({{"graph":{},"family":{},"nodes":{},"edges":{},"algorithm":{},"without":{},"seed":{},)"
      R"("delay":{},"first_start":{},"second_start":{},"verdict":"{}")",
      json_string(row.graph), json_string(row.family), row.nodes, row.edges,
      json_string(row.algorithm), json_string(row.without), row.seed, row.delay,
      json_string(row.starts[0]), json_string(row.starts[1]), row.verdict_name());
  if (row.verdict) {
    // As in `run`, counts that may have any length are strings.
    constexpr std::array rounds{R"("rounds":{})", R"("rounds_needed":"{}")",
                                R"("rounds_needed_at_least":"{}")"};
    json += ',' +
            fmt::format(fmt::runtime(rounds.at(static_cast<std::size_t>(row.method))), row.rounds);
    json += fmt::format(R"(,"method":"{}","colours":{})", row.method_name(), row.colours);
  }
  return json + R"(,"note":)" + json_string(row.note) + '}';
}

std::string brief_rounds(const Row& row) {
  const std::string& digits = row.rounds;
  if (digits.size() <= 15) return grouped(digits);
  return fmt::format("{}.{}e{}", digits[0], digits.substr(1, 2), digits.size() - 1);
}

std::string result_text(const Row& row) {
  if (row.verdict == Verdict::explored)
    return row.note.empty() ? "explored" : "explored: " + row.note;
  if (row.method == Method::computed) return "computed, not simulated";
  if (row.method == Method::lower_bound) return "undecided: the rounds are a lower bound";
  return fmt::format("{}: {}", row.verdict_name(), row.note);
}

}  // namespace

Counts counts_of(const std::vector<Row>& rows) {
  Counts counts;
  for (const Row& row : rows) {
    if (row.verdict == Verdict::round_limit) {
      ++(row.method == Method::computed ? counts.computed : counts.undecided);
    } else if (row.verdict) {
      ++(row.failed() ? counts.failed : counts.explored);
    } else {
      ++counts.refused;
    }
  }
  return counts;
}

std::string summary_of(const Counts& counts) {
  std::size_t total = 0;
  std::vector<std::string> parts;
  for (const auto& [count, kind] : {std::pair{counts.explored, "explored"},
                                    {counts.computed, "computed but not simulated"},
                                    {counts.undecided, "undecided"},
                                    {counts.failed, "failed"},
                                    {counts.refused, "refused"}}) {
    total += count;
    if (count > 0) parts.push_back(grouped(count) + " " + kind);
  }
  return fmt::format("{}: {}.", counted(total, "run"), fmt::join(parts, ", "));
}

void write_csv(std::ostream& out, const std::vector<Row>& rows) {
  out << "graph,family,nodes,edges,algorithm,without,seed,delay,first_start,second_start,verdict,"
         "rounds,method,colours,note\n";
  for (const Row& row : rows) {
    out << fmt::format("{},{},{},{},{},{},{},{},{},{},{},{},{},{},{}\n", csv_text(row.graph),
                       row.family, row.nodes, row.edges, csv_text(row.algorithm),
                       csv_text(row.without), row.seed, row.delay, csv_text(row.starts[0]),
                       csv_text(row.starts[1]), row.verdict_name(), row.rounds, row.method_name(),
                       row.verdict ? std::to_string(row.colours) : "", csv_text(row.note));
  }
}

void write_json(std::ostream& out, const std::vector<Row>& rows) {
  const Counts counts = counts_of(rows);
  out << fmt::format(
      R"({{"explored":{},"computed":{},"undecided":{},"failed":{},"refused":{},"rows":[)",
      counts.explored, counts.computed, counts.undecided, counts.failed, counts.refused);
  for (const Row& row : rows) out << (&row == rows.data() ? "" : ",") << row_json(row);
  out << "]}\n";
}

void write_table(std::ostream& out, const std::vector<Row>& rows) {
  using Line = std::array<std::string, 8>;
  std::vector<Line> lines{
      {"graph", "algorithm", "nodes", "edges", "seed", "delay", "rounds", "result"}};
  for (const Row& row : rows) {
    lines.push_back({row.graph, row.algorithm, grouped(row.nodes), grouped(row.edges),
                     std::to_string(row.seed), grouped(row.delay), brief_rounds(row),
                     result_text(row)});
  }
  std::array<std::size_t, 7> widths{};
  for (const Line& line : lines) {
    for (std::size_t column = 0; column < widths.size(); ++column) {
      widths.at(column) = std::max(widths.at(column), line.at(column).size());
    }
  }
  for (const Line& line : lines) {
    out << fmt::format("{:<{}}  {:<{}}  ", line[0], widths[0], line[1], widths[1]);
    for (std::size_t column = 2; column < widths.size(); ++column) {
      out << fmt::format("{:>{}}  ", line.at(column), widths.at(column));
    }
    out << line.back() << '\n';
  }
}

}  // namespace pebblewalk::sweep
