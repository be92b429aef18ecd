#pragma once

#include <map>
#include <ostream>
#include <vector>

#include "render/drawing/drawing.hpp"
#include "search/sweep/row.hpp"

namespace pebblewalk::sweep {

/// Every row is of exactly one kind.
struct Counts {
  /// By verdict. It always has `explored`.
  std::map<Verdict, std::size_t> succeeded{{Verdict::explored, 0}};
  std::size_t computed = 0;
  std::size_t undecided = 0;
  std::size_t failed = 0;
  std::size_t refused = 0;
};

Counts counts_of(const std::vector<Row>& rows);
/// One sentence.
std::string summary_of(const Counts& counts);

/// RFC 4180, with a header. It has more columns if some row is of another problem than the
/// default. Text that a spreadsheet would take for a formula gets a ' in front.
void write_csv(std::ostream& out, const std::vector<Row>& rows);
void write_json(std::ostream& out, const std::vector<Row>& rows);
/// Aligned, for people.
void write_table(std::ostream& out, const std::vector<Row>& rows);

/// A series for each algorithm and family. Some row must not be refused.
render::Drawing plot_of(const std::vector<Row>& rows, bool against_edges);

}  // namespace pebblewalk::sweep
