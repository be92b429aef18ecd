#include <algorithm>
#include <set>

#include "api/output/sweep.hpp"
#include "render/plot/growth_plot.hpp"

namespace pebblewalk::sweep {
namespace {

render::Evidence evidence_of(const Row& row) {
  using render::Evidence;
  if (row.failed()) return Evidence::failed;
  if (row.method == Method::simulated) return Evidence::simulated;
  return row.method == Method::computed ? Evidence::computed : Evidence::lower_bound;
}

}  // namespace

render::Drawing plot_of(const std::vector<Row>& rows, bool against_edges) {
  std::set<std::string> families;
  for (const Row& row : rows) families.insert(row.family);

  std::vector<render::Series> all;
  for (const Row& row : rows) {
    if (!row.verdict) continue;
    std::string name = row.algorithm;
    if (!row.without.empty()) name += " without " + row.without;
    if (families.size() > 1) name += ", " + (row.family.empty() ? "files" : row.family);
    auto series = std::ranges::find(all, name, &render::Series::name);
    if (series == all.end())
      series = all.insert(series, {.name = name, .joined = !row.family.empty()});
    series->samples.push_back(
        {against_edges ? row.edges : row.nodes, row.rounds, evidence_of(row)});
  }
  std::string size = against_edges ? "edges" : "nodes";
  if (families.size() == 1 && !families.begin()->empty())
    size += " of the " + *families.begin() + " graph";
  return render::draw_growth(all, size);
}

}  // namespace pebblewalk::sweep
