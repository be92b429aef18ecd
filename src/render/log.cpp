#include "render/log.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <functional>

#include "model/problem.hpp"

namespace pebblewalk::render {
namespace {

/// One agent in one round.
struct Turn {
  State state = State::asleep;
  Arc place{};
  const RoutineNote* routine = nullptr;
  std::string_view helper;
  /// None where the agent has no entry in the trace.
  std::optional<Port> move;
  bool stops_now = false;

  bool operator==(const Turn&) const = default;
};

struct LogLine {
  Round first_frame = 0;
  Round last_frame = 0;
  std::array<Turn, 2> turns{};
  std::string notes{};
};

using Cells = std::vector<std::string>;

std::string on_one_line(std::string text) {
  std::ranges::replace_if(text, [](unsigned char byte) { return byte < ' ' || byte == 0x7F; }, ' ');
  return text;
}

std::size_t letters_in(const std::string& text) {
  return std::ranges::count_if(text, [](unsigned char byte) { return byte >> 6U != 2; });
}

class Log {
 public:
  explicit Log(const Playback& playback)
      : playback_(playback),
        instance_(playback.instance()),
        shows_near_(playback.agents() == 2 && instance_.problem.told_near) {}

  void write(std::ostream& out) {
    // The first lines set the widths, so that a long log need not be held in memory.
    int sampled = 0;
    widen(headings());
    for_each_line([&](const LogLine& line) {
      widen(cells_of(line));
      return ++sampled < 10'000;
    });
    put(out, headings());
    for_each_line([&](const LogLine& line) {
      put(out, cells_of(line));
      return out.good();
    });
    if (playback_.origin() > 0) out << "Rounds in brackets come before the later wake-up.\n";
    if (!playback_.is_whole()) out << "The log ends before the run does.\n";
  }

 private:
  [[nodiscard]] Turn turn_of(int agent, Round frame, Arc place) const {
    Turn turn{playback_.state(agent, frame), place, nullptr, {}, {}};
    const std::vector<Port>& moves = playback_.trace().moves.at(agent);
    const Round index = frame - playback_.wake(agent);
    turn.stops_now = turn.state == State::stopped && index == std::ssize(moves);
    if (turn.state != State::awake && !turn.stops_now) return turn;
    turn.routine = playback_.routine(agent, frame);
    turn.helper = playback_.helper(agent, frame);
    if (frame < playback_.last() && index < std::ssize(moves)) turn.move = moves[index];
    return turn;
  }

  [[nodiscard]] std::string notes_at(Round frame) const {
    std::string text;
    for (int agent = 0; agent < playback_.agents(); ++agent) {
      const std::string tag =
          playback_.agents() == 1 ? "" : agent_tag(instance_.problem, agent) + ": ";
      for (const AgentNote& note :
           std::ranges::equal_range(playback_.trace().notes.at(agent),
                                    frame - playback_.wake(agent), {}, &AgentNote::at)) {
        text += (text.empty() ? "" : "  ") + tag + note.text;
      }
    }
    return text;
  }

  [[nodiscard]] bool continues(const LogLine& wait, const LogLine& next) const {
    const auto is_still = [](const Turn& turn) { return turn.move.value_or(stays) == stays; };
    return wait.turns == next.turns && std::ranges::all_of(wait.turns, is_still) &&
           (next.notes.empty() || next.notes == wait.notes) &&
           next.first_frame != playback_.origin() && next.first_frame != playback_.last();
  }

  // `take` returns whether to go on.
  void for_each_line(const std::function<bool(const LogLine&)>& take) const {
    std::array places{Arc{instance_.starts[0], no_port}, Arc{instance_.starts[1], no_port}};
    LogLine line;
    for (Round frame = 0; frame <= playback_.last(); ++frame) {
      LogLine next{frame, frame, {}, notes_at(frame)};
      for (int agent = 0; agent < playback_.agents(); ++agent) {
        Arc& place = places.at(agent);
        const Turn& turn = next.turns.at(agent) = turn_of(agent, frame, place);
        if (playback_.after(agent, frame, place.to) != place.to) {
          place = instance_.graph.arc(place.to, turn.move.value_or(stays));
        }
      }
      if (frame > 0 && continues(line, next)) {
        line.last_frame = frame;
        continue;
      }
      if (frame > 0 && !take(line)) return;
      line = std::move(next);
    }
    take(line);
  }

  [[nodiscard]] std::string rounds_of(const LogLine& line) const {
    if (line.first_frame == playback_.last()) return "end";
    const Round origin = playback_.origin();
    const bool is_early = line.first_frame < origin;
    const Round first = line.first_frame + 1 - (is_early ? 0 : origin);
    Round last = first + line.last_frame - line.first_frame;
    if (line.last_frame == origin - 1) last = std::abs(instance_.delay);
    const std::string span =
        first == last ? fmt::format("{}", first) : fmt::format("{}-{}", first, last);
    return is_early ? "(" + span + ")" : span;
  }

  [[nodiscard]] static std::string action_of(const Turn& turn) {
    if (turn.move && *turn.move < stays) return "takes no valid port";
    if (turn.move) return turn.move == stays ? "stays" : fmt::format("takes {}", *turn.move);
    if (turn.state == State::stopped) return turn.stops_now ? "stops" : "stopped";
    return turn.state == State::asleep ? "asleep" : "";
  }

  [[nodiscard]] Cells headings() const {
    Cells cells{"round"};
    if (shows_near_) cells.emplace_back("near");
    for (int agent = 0; agent < playback_.agents(); ++agent) {
      cells.insert(cells.end(), {"|", agent_tag(instance_.problem, agent) + " on", "degree",
                                 "pebble", "entry", "in", "does"});
    }
    const auto& [first, second] = playback_.trace().notes;
    cells.emplace_back(first.empty() && second.empty() ? "" : "| notes");
    return cells;
  }

  [[nodiscard]] Cells cells_of(const LogLine& line) const {
    Cells cells{rounds_of(line)};
    if (shows_near_) {
      const Port between = instance_.graph.port_to(line.turns[0].place.to, line.turns[1].place.to);
      cells.emplace_back(between == no_port ? "no" : "yes");
    }
    for (const Turn& turn : std::span(line.turns).first(playback_.agents())) {
      const auto [node, entry] = turn.place;
      cells.insert(cells.end(), {"|", on_one_line(instance_.name(node))});
      if (turn.state == State::awake || turn.stops_now) {
        std::string code = turn.routine == nullptr ? "" : turn.routine->name;
        if (!turn.helper.empty()) code += fmt::format(" > {}", turn.helper);
        const Pebble pebble = instance_.pebbles.empty() ? Pebble::none : instance_.pebbles[node];
        cells.insert(cells.end(),
                     {std::to_string(instance_.graph.degree(node)), std::string(name_of(pebble)),
                      entry == no_port ? "none" : std::to_string(entry), on_one_line(code)});
      } else {
        cells.insert(cells.end(), 4, "");
      }
      cells.push_back(action_of(turn));
    }
    cells.push_back(line.notes.empty() ? "" : "| " + on_one_line(line.notes));
    return cells;
  }

  void widen(const Cells& cells) {
    widths_.resize(cells.size());
    for (std::size_t column = 0; column + 1 < cells.size(); ++column) {
      widths_[column] = std::max(widths_[column], letters_in(cells[column]));
    }
  }

  void put(std::ostream& out, const Cells& cells) const {
    std::string text;
    for (std::size_t column = 0; column < cells.size(); ++column) {
      const std::size_t letters = letters_in(cells[column]);
      text += cells[column];
      text.append(std::max(widths_[column], letters) - letters + 1, ' ');
    }
    out << text.erase(text.find_last_not_of(' ') + 1) << '\n';
  }

  const Playback& playback_;
  const Instance& instance_;
  bool shows_near_;
  std::vector<std::size_t> widths_;
};

}  // namespace

void write_log(std::ostream& out, const Playback& playback) { Log(playback).write(out); }

}  // namespace pebblewalk::render
