#include "api/commands/draw.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "api/commands/check.hpp"
#include "api/commands/commands.hpp"
#include "api/shared_options.hpp"
#include "model/describe.hpp"
#include "model/problem.hpp"
#include "pair/run/placed_run.hpp"
#include "pebblewalk/check.hpp"
#include "render/figure/figure.hpp"
#include "render/files.hpp"
#include "render/plot/timeline.hpp"
#include "support/atomic_file.hpp"
#include "support/blame.hpp"
#include "support/option_names.hpp"

namespace pebblewalk::api {
namespace {

using render::FileKind;

void reject_contradictions(const DrawRequest& request, FileKind kind) {
  const bool is_page = kind == FileKind::html;
  if (request.bare && (request.round || request.timeline || is_page)) {
    throw InputError(fmt::format("{} draws no run, so it does not go with {}, {} or .html",
                                 option_name("bare"), option_name("round"),
                                 option_name("timeline")));
  }
  if (request.timeline && (is_page || kind == FileKind::dot)) {
    throw InputError(option_name("timeline") + " needs a .svg or .tex file");
  }
  if (request.standalone && kind != FileKind::tikz) {
    throw InputError(option_name("standalone") + " needs a .tex file");
  }
  if (is_page && (request.no_caption || !request.labels.empty())) {
    throw InputError(fmt::format("{} and {} are for figures, not for .html", option_name("labels"),
                                 option_name("no-caption")));
  }
}

struct DrawJob {
  const Catalogue& catalogue;
  const DrawRequest& request;
  const Feedback& feedback;
  FileKind kind;

  [[nodiscard]] CheckedTrace checked(Loaded loaded, Trace trace) const {
    const Overrides& overrides = request.instance.overrides;
    if (overrides != Overrides{.no_crossing = overrides.no_crossing} || request.max_rounds) {
      throw InputError(fmt::format(
          "{} is a trace, whose run is settled, so {}, {}, {}, {} and the like do not apply",
          loaded.source, option_name("algorithm"), option_name("starts"), option_name("delay"),
          option_name("max-rounds")));
    }
    trace.instance = std::move(loaded.instance);
    trace.instance.problem = tightened(trace.instance.problem, overrides.no_crossing);
    Outcome outcome = blaming(loaded.source, [&] { return pebblewalk::check(trace); });
    return {std::move(trace), std::move(outcome), std::move(loaded.source)};
  }

  [[nodiscard]] CheckedTrace run_of(Loaded loaded) const {
    if (auto trace = std::exchange(loaded.trace, {}))
      return checked(std::move(loaded), std::move(*trace));
    const ChosenInstance chosen = choose(catalogue, request.instance, std::move(loaded), feedback);
    // A figure of one round needs nothing past the next.
    const Round round = request.round.value_or(for_ever);
    const Round needed = round != for_ever && kind != FileKind::html ? std::max<Round>(round, 0) + 1
                                                                     : render::max_page_rounds;
    Run run = simulate_valid(*chosen.algorithm, chosen.instance,
                             {request.max_rounds.value_or(needed), true});
    return {std::move(run.trace).value_or(Trace{}), std::move(run.outcome), chosen.source};
  }

  // Returns a sentence on what it drew.
  [[nodiscard]] std::string save_run(Loaded loaded) const {
    const auto [trace, outcome, source] = run_of(std::move(loaded));
    if (kind == FileKind::html) {
      render::save_page(request.file, source, trace, outcome, feedback.notes, request.round);
      return describe(outcome, trace.instance);
    }
    const render::Playback playback(trace, outcome);
    const Round frame = playback.frame_of(request.round.value_or(for_ever));
    const render::Scene scene = render::scene_at(playback, frame);
    if (request.timeline) {
      render::save_drawing(request.file,
                           render::draw_timeline(playback, frame, !request.no_caption),
                           request.standalone);
    } else {
      save_figure(trace.instance, scene);
    }
    return scene.caption;
  }

  void save_placement(Loaded loaded) const {
    if (auto moves = std::exchange(loaded.trace, {})) {
      const Trace trace = checked(std::move(loaded), std::move(*moves)).trace;
      save_figure(trace.instance,
                  render::placement_scene(trace.instance, trace.instance.pebbles, trace.roles));
      return;
    }
    const ChosenInstance chosen = choose(catalogue, request.instance, std::move(loaded), feedback);
    const auto [pebbles, case_name, roles] = place_valid(*chosen.algorithm, chosen.instance);
    save_figure(chosen.instance,
                render::placement_scene(chosen.instance, pebbles,
                                        {std::string(roles[0]), std::string(roles[1])}));
  }

  void save_figure(const Instance& instance, const render::Scene& scene) const {
    const render::Layout layout = render::lay_out(instance);
    if (!layout.note.empty()) feedback.notes(layout.note);
    const std::string& labels = request.labels;
    const bool all = labels.empty() ? kind == FileKind::dot || render::has_room_for_labels(layout)
                                    : labels == "all";
    if (labels.empty() && !all) {
      feedback.notes(fmt::format("names and ports are left out of so large a figure; {} draws them",
                                 option_name("labels", "all")));
    }
    const render::FigureInput input{
        instance,
        layout,
        scene,
        {all || labels == "names", all || labels == "ports", !request.no_caption}};
    if (kind == FileKind::dot) {
      write_atomically(request.file, [&](std::ostream& out) { render::write_dot(out, input); });
    } else {
      render::save_drawing(request.file, render::draw_figure(input), request.standalone);
    }
  }
};

Option round_option(std::optional<Round>& round) {
  const auto take = [&round](const std::string& name, Values values) {
    round = text_in(values[0]) == "last" ? for_ever
                                         : integer_in(name + ", unless it is 'last',", values[0],
                                                      -longest_delay, longest_delay);
  };
  return {.name = "round",
          .value = "N|last",
          .help = "The state after this round; a failure is in the last",
          .take = take,
          .suggestions = {"last"}};
}

}  // namespace

DrawResult draw(const Catalogue& catalogue, const DrawRequest& request, const Feedback& feedback) {
  const FileKind kind = render::require_figure_file(
      request.file, {FileKind::svg, FileKind::tikz, FileKind::dot, FileKind::html});
  reject_contradictions(request, kind);
  InstanceRequest source = request.instance;
  source.loading.keep_trace = true;
  Loaded loaded = load(catalogue, source, feedback);

  const DrawJob job{catalogue, request, feedback, kind};
  if (request.round || request.timeline || kind == FileKind::html) {
    return {request.file, job.save_run(std::move(loaded))};
  }
  if (request.bare) {
    if (loaded.instance.graph.nodes() == 0) throw InputError(loaded.source + ": it has no nodes");
    job.save_figure(loaded.instance, {});
  } else {
    job.save_placement(std::move(loaded));
  }
  return {request.file, ""};
}

Command draw_command(const Catalogue& catalogue) {
  const auto request = std::make_shared<DrawRequest>();
  const Table own{
      output_option("output", "Ends in .svg, .tex (TikZ), .dot or .html", request->file)
          .called("file", 'o')
          .required(),
      switch_option("bare", "The graph alone, without pebbles or agents", request->bare),
      round_option(request->round),
      switch_option("timeline", "Phases and distance against rounds, up to --round",
                    request->timeline),
      choice_option("labels", "WHICH", "all, names, ports or none (default: all, if they fit)",
                    {"all", "names", "ports", "none"}, request->labels),
      switch_option("no-caption", "Leave out the sentence and the legend", request->no_caption),
      switch_option("standalone", "Make the .tex a whole document", request->standalone),
      integer_option("max-rounds", "N", "Run for at most N rounds (default: 2e7)",
                     request->max_rounds),
      json_option(),
  };
  const auto act = [request](const Context& context) {
    request->instance.loading.texts = context.texts;
    return result_of(Exit::done, shared(draw(context.catalogue, *request, context.feedback)));
  };
  return {"draw",
          "Draw a graph, its pebbles or a round of a run, or make a replay page",
          {"draw cycle:7 -o pebbles.svg", "draw counterexample.json --round last -o fault.tex",
           "draw trace.json -o replay.html"},
          joined({own, instance_options(catalogue, request->instance)}),
          act};
}

}  // namespace pebblewalk::api
