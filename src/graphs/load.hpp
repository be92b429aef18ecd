#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "model/loaded.hpp"
#include "pebblewalk/instance.hpp"
#include "support/feedback.hpp"

namespace pebblewalk {

/// How a table is meant, where the file cannot say. Other formats have no use for it.
struct TableOptions {
  bool header = false;
  bool no_header = false;
  /// None, or those of the two ends: headings, or numbers from 1.
  std::vector<std::string> columns{};
  /// A cell that means that there is no edge, or "".
  std::string no_edge{};
};

struct LoadOptions {
  /// A format's name, or "" to detect it.
  std::string format{};
  bool largest_component = false;
  /// For random generators.
  std::uint64_t seed = 0;
  /// Which graph of a file that holds several, from 0. Without it: the first, with a note.
  std::optional<std::uint64_t> index{};
  Notes notes{};
  bool keep_trace = false;
  /// Each is an instance or a trace, whatever `format` says.
  std::shared_ptr<const Texts> texts{};
  TableOptions table{};

  /// The text that stands in for `source`, or null.
  [[nodiscard]] const std::string* text_of(const std::string& source) const {
    return texts && texts->contains(source) ? &texts->at(source) : nullptr;
  }
};

/// Reads `source`: a file, "-" for standard input, or a generator such as "grid:8x8".
/// Throws InputError, naming the file, the line and the cause.
Loaded load_graph(const std::string& source, const LoadOptions& options);

/// The same for every graph of a file, or of a range of generators such as "grid:2x2..20x20".
void for_each_graph(const std::string& source, const LoadOptions& options,
                    const std::function<void(Loaded&&)>& visit);

/// Like `load_graph`, for bytes in memory. `name` stands for the file's name.
Loaded parse_graph(std::string_view bytes, const std::string& name, const LoadOptions& options);

/// The names that LoadOptions::format takes.
std::vector<std::string> format_names();

}  // namespace pebblewalk
