#include "render/page/page.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <string_view>
#include <utility>

#include "model/describe.hpp"
#include "model/problem.hpp"
#include "render/drawing/text.hpp"
#include "render/layout/layout.hpp"
#include "render/page/packer.hpp"
#include "render/page/palette.hpp"
#include "render/playback.hpp"
#include "support/numbers.hpp"

// The data is described in viewer/src/data.js.
namespace pebblewalk::render {
namespace {

#include "viewer_page.inc"

template <typename Items, typename Write>
std::string json_array(const Items& items, const Write& write) {
  std::string text;
  for (const auto& item : items) text += (text.empty() ? "" : ",") + write(item);
  return '[' + text + ']';
}

std::string facts_of(const Instance& instance) {
  std::vector<std::string> facts;
  if (!instance.algorithm.empty()) facts.push_back(instance.algorithm);
  if (!instance.without.empty()) {
    facts.push_back(fmt::format("without {}", fmt::join(instance.without, ", ")));
  }
  if (instance.problem != Problem()) facts.push_back(problem_text(instance.problem));
  facts.push_back(counted(instance.graph.nodes(), "node"));
  facts.push_back(counted(instance.graph.edges(), "edge"));
  if (instance.problem.has_delays()) facts.push_back("delay " + grouped(instance.delay));
  return fmt::format("{}", fmt::join(facts, " · "));
}

std::string graph_members(const Instance& instance, const Layout& layout) {
  std::vector<Node> nodes(instance.graph.nodes());
  for (Node node = 0; node < nodes.size(); ++node) nodes[node] = node;
  const auto number = [](double value) { return fmt::format("{}", std::round(value * 1e3) / 1e3); };
  const auto ports = [&](Node node) {
    return json_array(instance.graph.arcs(node),
                      [](const auto& arc) { return std::to_string(arc.to); });
  };
  const auto pebble = [&](Node node) {
    return std::to_string(instance.pebbles.empty() ? 0 : static_cast<int>(instance.pebbles[node]));
  };
  const auto bend = [&](const auto& bow) {
    return fmt::format("[{},{},{}]", bow.first[0], bow.first[1], number(bow.second));
  };
  return fmt::format(
      R"("grid":{},"ports":{},"names":{},"x":{},"y":{},"bends":{},"pebbles":{})", layout.grid,
      json_array(nodes, ports),
      json_array(nodes, [&](Node node) { return script_string(instance.name(node)); }),
      json_array(layout.positions, [&](Point at) { return number(at.x); }),
      json_array(layout.positions, [&](Point at) { return number(at.y); }),
      json_array(layout.bows, bend), json_array(nodes, pebble));
}

// Each start is given as the step from the one before, which deflates well.
std::string spans_json(const std::vector<RoutineSpan>& spans, Round last) {
  Packer steps;
  Packer indices;
  Round before = 0;
  for (const RoutineSpan& span : spans) {
    if (span.from > last) break;
    steps.add(static_cast<std::uint32_t>(span.from - std::exchange(before, span.from)));
    indices.add(span.routine);
  }
  return fmt::format(R"({{"steps":{},"indices":{}}})", steps.json(), indices.json());
}

std::string agent_json(const Playback& playback, int agent) {
  const Trace& trace = playback.trace();
  const Round last = std::ssize(playback.moves(agent));
  Packer moves;
  for (const Port port : playback.moves(agent)) moves.add(port + 1);
  const std::vector<AgentNote>& all = trace.notes.at(agent);
  const std::span notes(all.begin(), std::ranges::upper_bound(all, last, {}, &AgentNote::at));
  const auto note = [](const AgentNote& each) {
    return fmt::format("[{},{}]", each.at, script_string(each.text));
  };
  return fmt::format(
      R"({{"role":{},"start":{},"wake":{},"running":{},"moves":{},"routines":{},"helpers":{},"notes":{}}})",
      script_string(role_text(trace.instance, agent, trace.roles.at(agent))),
      trace.instance.starts.at(agent), playback.wake(agent), !playback.stops(agent), moves.json(),
      spans_json(trace.spans.at(agent), last), spans_json(trace.helper_spans.at(agent), last),
      json_array(notes, note));
}

std::string problem_members(const Instance& instance) {
  const Problem& problem = instance.problem;
  return fmt::format(R"("senses":{},"each":{},"target":{})",
                     problem.agents == 2 && problem.told_near, problem.goal == Goal::explore_each,
                     instance.target ? std::to_string(*instance.target) : "null");
}

std::string run_members(const Playback& playback) {
  const Outcome& outcome = playback.outcome();
  const auto routine = [](const RoutineNote& note) {
    return fmt::format(R"({{"name":{},"phase":{},"purpose":{}}})", script_string(note.name),
                       script_string(note.phase), script_string(note.purpose));
  };
  const bool bad_port = playback.fails() && outcome.verdict == Verdict::bad_port;
  return fmt::format(
      R"("verdict":"{}","sentence":{},"failed":{},"last":{},"folded":"{}","badPort":{},)"
      R"("succeeded":{},"whole":{},"routines":{},"helpers":{},"agents":[{}{}],{})",
      name_of(outcome.verdict), script_string(describe(outcome, playback.instance())),
      playback.fails(), playback.last(), playback.folded() > 0 ? grouped(playback.folded()) : "",
      bad_port ? fmt::format(R"({{"agent":{},"port":{}}})", outcome.agent, outcome.port) : "null",
      is_success(outcome.verdict), playback.is_whole(),
      json_array(playback.trace().routines, routine),
      json_array(playback.trace().helpers, script_string), agent_json(playback, 0),
      playback.agents() == 2 ? ',' + agent_json(playback, 1) : "",
      problem_members(playback.instance()));
}

// Writes `rest` up to the gap, and removes that much from it.
void write_up_to(std::ostream& out, std::string_view& rest, std::string_view gap) {
  const std::size_t at = rest.find(gap);
  out << rest.substr(0, at);
  rest.remove_prefix(at + gap.size());
}

}  // namespace

std::vector<std::string> write_page(std::ostream& out, const Trace& trace, const Outcome& outcome,
                                    const PageOptions& options) {
  const Playback playback(trace, outcome, options.max_rounds);
  Round opening = playback.fails() ? playback.last() : 0;
  if (options.round) opening = playback.frame_of(*options.round);
  const Layout layout = lay_out(trace.instance);

  std::vector<std::string> notices;
  if (!playback.is_whole()) {
    notices.push_back(
        fmt::format("The replay ends before the run does: a page holds at most {}, from the "
                    "earlier wake-up on.",
                    counted(options.max_rounds, "round")));
  }
  if (!layout.note.empty()) notices.push_back(layout.note);

  std::string_view rest = viewer_html.front().substr(1);
  write_up_to(out, rest, "{{style}}");
  out << palette_css();
  for (const std::string_view style : viewer_styles) out << style;
  write_up_to(out, rest, "{{data}}");
  out << fmt::format(R"({{"title":{},"facts":{},"notice":{},"opening":{},"shapes":{},{},{}}})",
                     script_string(options.title), script_string(facts_of(trace.instance)),
                     script_string(fmt::format("{}", fmt::join(notices, " "))), opening,
                     pebble_shapes_json(), graph_members(trace.instance, layout),
                     run_members(playback));
  write_up_to(out, rest, "{{script}}");
  for (const std::string_view code : viewer_modules) out << code;
  out << rest;
  return notices;
}

}  // namespace pebblewalk::render
