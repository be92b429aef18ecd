#include "graphs/generators/generator.hpp"

#include <fmt/ranges.h>
#include <unistd.h>

#include <algorithm>
#include <utility>

#include "model/limits.hpp"
#include "pebblewalk/error.hpp"
#include "support/blame.hpp"
#include "support/numbers.hpp"
#include "support/words.hpp"

namespace pebblewalk::generators {
namespace {

// Past every limit, yet small enough that products of two fit.
constexpr std::uint64_t oversize = 2'000'000'000;

constexpr bool is_joiner(char letter) { return letter == '-' || letter == '_'; }

const Family* family_called(std::string word) {
  std::erase_if(word, is_joiner);
  for (const Family& family : families()) {
    if (word == family.name || contains(family.also, " " + word + " ")) return &family;
  }
  return nullptr;
}

std::string all_forms() {
  std::string forms;
  for (const Family& family : families())
    forms.append(forms.empty() ? "" : ", ").append(family.form);
  return forms;
}

}  // namespace

bool Generator::is_meant(const std::string& source) {
  const std::size_t colon = source.find(':');
  const auto in_word = [](char letter) { return is_letter(letter) || is_joiner(letter); };
  return colon != std::string::npos && colon > 1 && !contains(source, "/") &&
         std::ranges::all_of(source.substr(0, colon), in_word) &&
         ::access(source.c_str(), F_OK) != 0;
}

Generator::Generator(std::string source) : source_(std::move(source)) {
  std::string text = lowered(source_);
  constexpr std::string_view times = "×";
  for (std::size_t at = 0; (at = text.find(times, at)) != std::string::npos;) {
    text.replace(at, times.size(), "x");
  }
  const std::size_t colon = text.find(':');
  family_ = family_called(text.substr(0, colon));
  if (family_ == nullptr)
    fail("there is no such file or generator; the generators are " + all_forms());
  parse_range(std::string_view(text).substr(colon + 1));
  std::ignore = completed(first_);
  std::ignore = completed(last_);
}

void Generator::fail(const std::string& cause) const { throw InputError(source_ + ": " + cause); }

std::uint64_t Generator::parse_number(std::string_view text) const {
  const std::uint64_t number = scaled_number(trimmed(text)).value_or(0);
  if (number == 0) {
    fail(fmt::format("write {}, with positive whole numbers, not {}", family_->form, cited(text)));
  }
  return std::min(number, oversize);
}

Sizes Generator::parse_sizes(std::string_view text) const {
  const std::size_t mark = text.find_first_of("x,:");
  if (mark == std::string_view::npos || family_->from_nodes == nullptr) return {parse_number(text)};
  return {parse_number(text.substr(0, mark)), parse_number(text.substr(mark + 1))};
}

void Generator::parse_range(std::string_view text) {
  const std::size_t dots = text.find("..");
  first_ = last_ = parse_sizes(text.substr(0, dots));
  if (dots == std::string_view::npos) return;
  text.remove_prefix(dots + 2);
  const std::size_t step = text.find_first_of("+*");
  last_ = parse_sizes(text.substr(0, step));
  if (step != std::string_view::npos) {
    addend_ = parse_number(text.substr(step + 1));
    if (text[step] == '*') factor_ = std::exchange(addend_, 0);
    if (addend_ == 0 && factor_ < 2) fail("a range must be multiplied by at least 2");
  }
  if (first_.size() != last_.size()) fail("write both ends of the range in the same way");
  if (!std::ranges::equal(first_, last_, std::less_equal{})) fail("a range must run upward");
}

Sizes Generator::completed(const Sizes& sizes) const {
  const auto require = [&](std::uint64_t count, std::uint64_t limit, const char* what) {
    if (count > limit) {
      throw InputError(
          fmt::format("the graph has more {} than the limit of {}", what, grouped(limit)));
    }
  };
  return blaming(source_, [&] {
    require(sizes[0], max_graph_nodes, "nodes");
    const bool lacks_one = sizes.size() == 1 && family_->from_nodes != nullptr;
    Sizes all = lacks_one ? family_->from_nodes(sizes[0]) : sizes;
    const Extent extent = family_->extent(all);
    if (extent.nodes < 2) throw InputError("a run needs at least 2 nodes");
    require(extent.nodes, max_graph_nodes, "nodes");
    require(extent.edges, max_graph_edges, "edges");
    return all;
  });
}

bool Generator::advance(Sizes& sizes) const {
  bool grew = false;
  for (std::size_t which = 0; which < sizes.size(); ++which) {
    const std::uint64_t next = sizes[which] * factor_ + addend_;
    if (next > last_[which]) continue;
    sizes[which] = next;
    grew = true;
  }
  return grew;
}

void Generator::for_each(const std::function<void(const Sizes&)>& visit) const {
  Sizes sizes = first_;
  do {
    visit(sizes);
  } while (advance(sizes));
}

std::string Generator::name(const Sizes& sizes) const {
  return fmt::format("{}:{}", family_->name, fmt::join(completed(sizes), "x"));
}

Instance Generator::make(const Sizes& sizes, std::uint64_t seed) const {
  return family_->make(completed(sizes), seed);
}

}  // namespace pebblewalk::generators
