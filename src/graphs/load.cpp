#include "graphs/load.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <filesystem>
#include <iostream>
#include <utility>

#include "graphs/formats/formats.hpp"
#include "graphs/generators/generator.hpp"
#include "graphs/prepare.hpp"
#include "pebblewalk/error.hpp"
#include "pebblewalk/files.hpp"
#include "support/numbers.hpp"
#include "support/option_names.hpp"

namespace pebblewalk {
namespace {

using Build = std::function<Loaded()>;
using Offer = std::function<void(const Build&)>;
/// Offers each of its graphs, and returns its own name.
using Supply = std::function<std::string(const Offer&)>;

std::string supply_text(io::TextReader text, const std::string& format_name,
                        const LoadOptions& options, const Offer& offer) {
  const io::Format& format = io::choose_format(format_name, text);
  bool any = false;
  const auto offer_named = [&](const Build& build) {
    any = true;
    offer([&] {
      Loaded loaded = build();
      loaded.source = text.name();
      if (loaded.format.empty()) loaded.format = format.name;
      return loaded;
    });
  };
  format.read({text, offer_named, options.table, options.keep_trace, options.largest_component});
  if (!any) text.fail(0, "there is no graph in it");
  return text.name();
}

Supply supply_of(const std::string& source, const LoadOptions& options) {
  return [&](const Offer& offer) {
    if (const std::string* const text = options.text_of(source))
      return supply_text(io::TextReader::over(*text, source, options.notes), "", options, offer);
    std::error_code ignored;
    if (source != "-" && source.find_first_of("./:") == std::string::npos &&
        !std::filesystem::exists(source, ignored)) {
      throw InputError("there is no file '" + source +
                       "'; a graph is a file, or a generator such as cycle:5 or grid:8x8");
    }
    if (!generators::Generator::is_meant(source)) {
      return supply_text(io::TextReader::open(source, options.notes), options.format, options,
                         offer);
    }
    const generators::Generator generator(source);
    generator.for_each([&](const generators::Sizes& sizes) {
      offer([&] {
        return Loaded{.instance = generator.make(sizes, options.seed),
                      .source = generator.name(sizes),
                      .format = "generator"};
      });
    });
    return source;
  };
}

Loaded finished(Loaded loaded, std::optional<std::uint64_t> index, const LoadOptions& options) {
  if (index && loaded.format != "generator") loaded.source += fmt::format("#{}", *index);
  if (options.largest_component) keep_largest_component(loaded, options.notes);
  return loaded;
}

Loaded pick_one(const Supply& supply, const LoadOptions& options) {
  const std::uint64_t wanted = options.index.value_or(0);
  std::optional<Loaded> picked;
  std::uint64_t count = 0;
  const std::string name = supply([&](const Build& build) {
    if (count++ == wanted) picked = build();
  });
  if (!picked) {
    throw InputError(fmt::format("{}: there is no graph {}: it holds {}, numbered from 0", name,
                                 wanted, counted(count, "graph")));
  }
  if (count > 1 && !options.index && options.notes) {
    options.notes(fmt::format("{}: took the first of {}; {} chooses another", name,
                              counted(count, "graph"), option_name("index")));
  }
  return finished(std::move(*picked), count > 1 ? std::optional(wanted) : std::nullopt, options);
}

}  // namespace

Loaded load_graph(const std::string& source, const LoadOptions& options) {
  return pick_one(supply_of(source, options), options);
}

Loaded parse_graph(std::string_view bytes, const std::string& name, const LoadOptions& options) {
  const auto supply = [&](const Offer& offer) {
    return supply_text(io::TextReader::over(bytes, name, options.notes), options.format, options,
                       offer);
  };
  return pick_one(supply, options);
}

void for_each_graph(const std::string& source, const LoadOptions& options,
                    const std::function<void(Loaded&&)>& visit) {
  if (options.index) {
    visit(load_graph(source, options));
    return;
  }
  // The first graph waits, since its name depends on whether a second follows.
  std::optional<Loaded> first;
  std::uint64_t count = 0;
  const auto release_first = [&](std::optional<std::uint64_t> index) {
    if (first) visit(finished(std::move(*first), index, options));
    first.reset();
  };
  supply_of(source, options)([&](const Build& build) {
    release_first(0);
    if (count == 0) {
      first = build();
    } else {
      visit(finished(build(), count, options));
    }
    ++count;
  });
  release_first(std::nullopt);
}

Instance read_instance(const std::string& source) {
  const auto to_standard_error = [](const std::string& note) { std::cerr << note << '\n'; };
  Loaded loaded = load_graph(source, {.notes = to_standard_error});
  make_valid(loaded);
  return std::move(loaded.instance);
}

}  // namespace pebblewalk
