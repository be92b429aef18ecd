#pragma once

#include <cstdint>
#include <functional>
#include <string>

#include "graphs/generators/families.hpp"

namespace pebblewalk::generators {

/// A generator as a user writes it: "grid:8x8", or a range such as "path:10..1000*10".
class Generator {
 public:
  /// Whether `source` is a word and a colon, and no file has that name.
  static bool is_meant(const std::string& source);

  /// Throws InputError on an unknown family, bad sizes, or a graph past the limits.
  explicit Generator(std::string source);

  /// Calls `visit` with the sizes of each graph in turn.
  void for_each(const std::function<void(const Sizes&)>& visit) const;

  /// The graph with those sizes, and how it is written.
  [[nodiscard]] Instance make(const Sizes& sizes, std::uint64_t seed) const;
  [[nodiscard]] std::string name(const Sizes& sizes) const;

 private:
  [[noreturn]] void fail(const std::string& cause) const;
  [[nodiscard]] std::uint64_t parse_number(std::string_view text) const;
  [[nodiscard]] Sizes parse_sizes(std::string_view text) const;
  void parse_range(std::string_view text);
  /// All the family's sizes, checked.
  [[nodiscard]] Sizes completed(const Sizes& sizes) const;
  /// False if no size can grow.
  bool advance(Sizes& sizes) const;

  std::string source_;
  const Family* family_ = nullptr;
  Sizes first_;
  Sizes last_;
  std::uint64_t factor_ = 1;
  std::uint64_t addend_ = 1;
};

}  // namespace pebblewalk::generators
