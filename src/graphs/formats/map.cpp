#include <fmt/core.h>

#include <utility>

#include "graphs/formats/formats.hpp"
#include "graphs/generators/grid.hpp"
#include "model/limits.hpp"
#include "support/numbers.hpp"
#include "support/words.hpp"

// The grid maps of Nathan Sturtevant's MovingAI benchmarks.
namespace pebblewalk::io {
namespace {

struct MapSize {
  std::uint64_t width = 0;
  std::uint64_t height = 0;
};

MapSize read_map_header(TextReader& text) {
  MapSize size;
  for (std::string_view line; text.next_filled_line(line);) {
    if (line.starts_with('#') || line.starts_with("//")) continue;
    const std::string_view key = take_word(line);
    if (is_any_of(key, {"width", "height"})) {
      const std::uint64_t cells = whole_number(trimmed(line)).value_or(0);
      if (cells == 0) text.fail("expected a positive whole number, not " + cited(trimmed(line)));
      (is_keyword(key, "width") ? size.width : size.height) = cells;
    } else if (is_keyword(key, "map")) {
      if (size.width == 0 || size.height == 0) text.fail("the header lacks a width or a height");
      if (size.width > max_graph_nodes / size.height) {
        text.fail("the map has more cells than the limit of " + grouped(max_graph_nodes));
      }
      return size;
    } else if (!is_keyword(key, "type")) {
      text.fail("a MovingAI map begins with type, height, width and map, not " + cited(key));
    }
  }
  text.fail("the file ends before the line 'map': it is truncated");
}

Loaded map_of(TextReader& text) {
  const auto [width, height] = read_map_header(text);
  std::vector<bool> open;
  bool warned = false;
  for (std::string_view row; text.next_filled_line(row);) {
    if (open.size() == width * height) {
      text.fail("the map has more rows than its height of " + grouped(height));
    }
    if (row.size() != width) {
      text.fail(fmt::format("the row has {}, but the width is {}{}", counted(row.size(), "cell"),
                            grouped(width), text.line_is_unended() ? "; is it truncated?" : ""));
    }
    const std::size_t unknown = row.find_first_not_of(".GS@OTW");
    if (unknown != std::string_view::npos && !std::exchange(warned, true)) {
      text.note(text.line(),
                fmt::format("column {} holds no MovingAI terrain; all but '.', 'G' and "
                            "'S' are read as obstacles",
                            unknown + 1));
    }
    for (const char cell : row) open.push_back(cell == '.' || cell == 'G' || cell == 'S');
  }
  if (open.size() < width * height) {
    text.fail(fmt::format("the map has {}, but its height is {}: the file is truncated",
                          counted(open.size() / width, "row"), grouped(height)));
  }
  return {.instance = generators::grid_instance(open, width)};
}

}  // namespace

void read_map(const Reading& reading) {
  Loaded loaded = map_of(reading.text);
  reading.offer([&] { return std::move(loaded); });
}

}  // namespace pebblewalk::io
