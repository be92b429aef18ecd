#include "render/plot/timeline.hpp"

#include <algorithm>

#include "model/describe.hpp"
#include "model/problem.hpp"
#include "render/drawing/symbols.hpp"
#include "render/drawing/text.hpp"
#include "render/plot/axis.hpp"
#include "render/plot/separation.hpp"
#include "support/numbers.hpp"

namespace pebblewalk::render {
namespace {

constexpr Round timeline_columns = 600;

class Timeline {
 public:
  Timeline(const Playback& playback, Round last)
      : playback_(playback),
        last_(last),
        separation_(separation_of(playback, last, timeline_columns)) {
    const std::uint32_t farthest = std::ranges::max(separation_.stretches, {}, &Stretch::most).most;
    chart_ = {{{0, 92}, {timeline_columns, 252}},
              Axis::linear(round_of(0), round_of(last), 7, false),
              Axis::linear(0, farthest, 5, true)};
    chart_.x.title = playback.origin() == 0 ? "round" : "round, from the later wake-up";
    chart_.y.title = "distance between the agents";
    if (playback.agents() == 1) {
      chart_.y.title =
          playback.instance().target ? "distance to the target" : "distance from the start";
    }
    if (playback.folded() > 0)
      std::erase_if(chart_.x.ticks, [](const Tick& tick) { return tick.value < 0; });
    for (const RoutineNote& routine : playback.trace().routines) {
      if (std::ranges::count(phases_, routine.phase) == 0) phases_.push_back(routine.phase);
    }
    shown_.resize(phases_.size());
  }

  Drawing draw(bool caption) && {
    drawing_.title = playback_.agents() == 1 ? "The agent's" : "The agents'";
    drawing_.title += " phases and distance, round by round.";
    chart_.draw(drawing_);
    for (int agent = 0; agent < playback_.agents(); ++agent) draw_lane(agent);
    if (playback_.origin() > 0 && playback_.origin() <= last_) {
      drawing_.add(Path{{chart_.place(0, 0), chart_.place(0, chart_.y.most)},
                        {Ink::none, Ink::edge, 1, true}});
    }
    draw_distance();
    if (caption) add_caption(drawing_, sentences());
    std::vector<LegendItem> legend;
    for (std::size_t phase = 0; phase < phases_.size(); ++phase) {
      if (shown_[phase])
        legend.push_back(swatch_item(phase_ink(phase), shortened(phases_[phase], 32)));
    }
    if (caption) add_legend(drawing_, {legend});
    return std::move(drawing_);
  }

 private:
  [[nodiscard]] double round_of(Round frame) const {
    return static_cast<double>(frame - playback_.origin());
  }
  [[nodiscard]] Point place(Round frame, double distance = 0) const {
    return chart_.place(round_of(frame), distance);
  }
  [[nodiscard]] bool shows_the_end() const {
    return last_ == playback_.last() && playback_.is_whole();
  }

  // The phase's name and colour, or the state's where there is no phase.
  std::pair<std::string, Ink> phase_at(int agent, Round frame) {
    const State state = playback_.state(agent, frame);
    if (state != State::awake) return {state == State::asleep ? "asleep" : "stopped", Ink::none};
    const RoutineNote* const routine = playback_.routine(agent, frame);
    if (routine == nullptr) return {"awake", phase_ink(0)};
    const std::string& phase = routine->phase;
    const std::size_t index = std::ranges::find(phases_, phase) - phases_.begin();
    shown_[index] = true;
    return {phase, phase_ink(index)};
  }

  void draw_lane(int agent) {
    const double top = (agent + 2 - playback_.agents()) * 26.0;
    const Tag tag{agent_tag(playback_.instance().problem, agent), agent_ink(agent)};
    tag.draw(drawing_, {playback_.agents() == 1 ? -30.0 : -24.0, top + 11});
    // Two samples a pixel.
    const Round step = last_ / (2 * timeline_columns) + 1;
    for (Round from = 0, to = 0; from < last_; from = to) {
      const auto phase = phase_at(agent, from);
      while (to < last_ && phase_at(agent, to) == phase) to = std::min(to + step, last_);
      const Bounds bounds{{place(from).x, top}, {place(to).x, top + 22}};
      const bool idle = phase.second == Ink::none;
      drawing_.add(idle ? Box{bounds.grown(-0.4), {Ink::none, Ink::rule, 0.8}}
                        : Box{bounds, {phase.second}});
      if (text_width(phase.first, 11.5) + 6 > bounds.size().x) continue;
      drawing_.add(Label{bounds.centre(), phase.first, 11.5, idle ? Ink::faint : Ink::text});
    }
  }

  // A line where each frame has a column, and else a band from the least to the most.
  void draw_distance() {
    const std::vector<Stretch>& stretches = separation_.stretches;
    const bool band = std::ssize(stretches) <= last_;
    Path path{.pen = {band ? Ink::seen_both : Ink::none, Ink::near, band ? 1.2 : 1.8},
              .closed = band};
    for (const Stretch& stretch : stretches)
      path.points.push_back(place(stretch.from, stretch.most));
    if (band) {
      path.points.push_back(place(last_, stretches.back().most));
      path.points.push_back(place(last_, stretches.back().least));
      for (std::size_t index = stretches.size(); index-- > 0;) {
        path.points.push_back(place(stretches[index].from, stretches[index].least));
      }
    }
    drawing_.add(path);
    if (last_ <= 100) {
      for (const Point point : path.points) drawing_.add(Disc{point, 2.4, {Ink::near}});
    }
    const Verdict verdict = playback_.outcome().verdict;
    if (!shows_the_end()) return;
    if (verdict == Verdict::collision) drawing_.add(Disc{place(last_), 4.5, {Ink::red}});
    if (verdict == Verdict::crossing) drawing_.add(Disc{place(last_, 1), 4.5, {Ink::red}});
    if (verdict == Verdict::met || (verdict == Verdict::found && playback_.agents() == 1)) {
      drawing_.add(Disc{place(last_), 4.5, {Ink::green}});
    }
  }

  [[nodiscard]] std::string sentences() const {
    std::string text = shows_the_end() ? describe(playback_.outcome(), playback_.instance()) : "";
    if (playback_.folded() > 0 && playback_.origin() <= last_) {
      text += " The last " + counted(playback_.folded(), "round") +
              " before round 1, in which nothing happens, are drawn as one.";
    }
    if (!separation_.complete) text += " The distance is sampled, not found for every round.";
    return text;
  }

  const Playback& playback_;
  Round last_;
  Separation separation_;
  Chart chart_{};
  std::vector<std::string> phases_;
  std::vector<bool> shown_;
  Drawing drawing_;
};

}  // namespace

Drawing draw_timeline(const Playback& playback, Round last, bool caption) {
  return Timeline(playback, last).draw(caption);
}

}  // namespace pebblewalk::render
