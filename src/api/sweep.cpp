#include "api/sweep.hpp"

#include "api/instance_request.hpp"
#include "pebblewalk/error.hpp"
#include "render/files.hpp"
#include "support/atomic_file.hpp"
#include "support/numbers.hpp"

namespace pebblewalk::api {

SweepResult sweep(const Catalogue& catalogue, SweepRequest request, const Feedback& feedback) {
  if (!request.csv_file.empty()) require_writable(request.csv_file);
  if (!request.plot_file.empty()) {
    render::require_figure_file(request.plot_file, {render::FileKind::svg, render::FileKind::tikz});
  }
  sweep::Plan& plan = request.plan;
  plan.loading = with_notes(plan.loading, feedback);
  plan.poll = [&] { feedback.poll(); };
  if (feedback.progress) {
    plan.progress = [&](std::size_t done) { feedback.progress(counted(done, "run") + " done"); };
  }

  SweepResult result{sweep::run_sweep(catalogue, plan)};
  const std::vector<sweep::Row>& rows = result.rows;
  if (sweep::counts_of(rows).refused == rows.size()) {
    throw InputError("nothing could be run; " + rows.front().graph + ": " + rows.front().note);
  }
  if (!request.csv_file.empty()) {
    result.csv_error = error_of_saving([&] {
      write_atomically(request.csv_file, [&](std::ostream& out) { sweep::write_csv(out, rows); });
    });
  }
  if (!request.plot_file.empty()) {
    result.plot_error = error_of_saving([&] {
      render::save_drawing(request.plot_file, sweep::plot_of(rows, request.plot_against_edges));
    });
  }
  return result;
}

}  // namespace pebblewalk::api
