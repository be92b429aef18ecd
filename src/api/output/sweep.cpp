#include "api/output/sweep.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <nlohmann/json.hpp>

#include "api/commands/sweep.hpp"
#include "model/problem.hpp"
#include "records/problem_json.hpp"
#include "support/json_text.hpp"
#include "support/numbers.hpp"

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
  if (row.problem != Problem()) json += R"(,"problem":)" + json_text(problem_json(row.problem));
  if (row.problem.goal == Goal::find) json += R"(,"target":)" + json_string(row.target);
  if (!row.labels[0].empty()) json += R"(,"first_label":)" + row.labels[0];
  if (!row.labels[1].empty()) json += R"(,"second_label":)" + row.labels[1];
  return json + R"(,"note":)" + json_string(row.note) + '}';
}

std::string brief_rounds(const Row& row) {
  const std::string& digits = row.rounds;
  if (digits.size() <= 15) return grouped(digits);
  return fmt::format("{}.{}e{}", digits[0], digits.substr(1, 2), digits.size() - 1);
}

std::string result_text(const Row& row) {
  if (row.succeeded() && row.note.empty()) return std::string(row.verdict_name());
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
      ++(row.failed() ? counts.failed : counts.succeeded[*row.verdict]);
    } else {
      ++counts.refused;
    }
  }
  return counts;
}

std::string summary_of(const Counts& counts) {
  std::size_t total = 0;
  std::vector<std::string> parts;
  const auto add = [&](std::size_t count, std::string_view kind) {
    total += count;
    if (count > 0) parts.push_back(fmt::format("{} {}", grouped(count), kind));
  };
  for (const auto& [verdict, count] : counts.succeeded) add(count, name_of(verdict));
  add(counts.computed, "computed but not simulated");
  add(counts.undecided, "undecided");
  add(counts.failed, "failed");
  add(counts.refused, "refused");
  return fmt::format("{}: {}.", counted(total, "run"), fmt::join(parts, ", "));
}

void write_csv(std::ostream& out, const std::vector<Row>& rows) {
  const bool has_problems =
      std::ranges::any_of(rows, [](const Row& row) { return row.problem != Problem(); });
  out << "graph,family,nodes,edges,algorithm,without,seed,delay,first_start,second_start,verdict,"
         "rounds,method,colours,note"
      << (has_problems ? ",problem,target,first_label,second_label\n" : "\n");
  for (const Row& row : rows) {
    out << fmt::format("{},{},{},{},{},{},{},{},{},{},{},{},{},{},{}", csv_text(row.graph),
                       row.family, row.nodes, row.edges, csv_text(row.algorithm),
                       csv_text(row.without), row.seed, row.delay, csv_text(row.starts[0]),
                       csv_text(row.starts[1]), row.verdict_name(), row.rounds, row.method_name(),
                       row.verdict ? std::to_string(row.colours) : "", csv_text(row.note));
    if (has_problems) {
      out << fmt::format(",{},{},{},{}", csv_text(problem_text(row.problem)), csv_text(row.target),
                         row.labels[0], row.labels[1]);
    }
    out << '\n';
  }
}

void write_json(std::ostream& out, const std::vector<Row>& rows) {
  const Counts counts = counts_of(rows);
  out << '{';
  for (const auto& [verdict, count] : counts.succeeded)
    out << fmt::format(R"("{}":{},)", name_of(verdict), count);
  out << fmt::format(R"("computed":{},"undecided":{},"failed":{},"refused":{},"rows":[)",
                     counts.computed, counts.undecided, counts.failed, counts.refused);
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

namespace pebblewalk::api {

void write_json(std::ostream& out, const SweepResult& result) {
  sweep::write_json(out, result.rows);
}

void write_text(std::ostream& out, const SweepResult& result) {
  sweep::write_table(out, result.rows);
  out << sweep::summary_of(sweep::counts_of(result.rows)) << '\n';
}

}  // namespace pebblewalk::api
