#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "model/breadth_first.hpp"

namespace pebblewalk::io {

/// Numbers ids in the order of their first mention, with no allocation for each. An id in plain
/// decimal is kept as its value, and small values index an array; "007" is a word like any other.
class IdTable {
 public:
  static constexpr std::size_t max_digits = 18;

  [[nodiscard]] Node size() const { return static_cast<Node>(keys_.size()); }

  Node intern(std::string_view id);
  /// `number` has at most `max_digits` digits.
  Node intern(std::uint64_t number) {
    if (number < direct_.size() && direct_[number] != no_node) return direct_[number];
    return intern_unseen(number);
  }

  [[nodiscard]] std::string id(Node node) const;
  [[nodiscard]] bool all_numbers() const { return words_.empty(); }
  /// For an id in plain decimal.
  [[nodiscard]] std::uint64_t number(Node node) const { return keys_[node]; }
  /// The nodes in the order of their ids, which are all numbers.
  [[nodiscard]] std::vector<Node> by_number() const;

 private:
  struct Slot {
    std::uint32_t hash = 0;
    Node node = no_node;
  };

  Node intern_unseen(std::uint64_t number);
  [[nodiscard]] std::string_view word(std::uint64_t key) const;
  /// The slot that holds the node for which `matches` is true, or the free one where it belongs.
  template <typename Matches>
  Slot& slot_for(std::uint32_t hash, Matches matches);
  Node add(std::uint64_t key);
  Node add(std::uint64_t key, std::uint32_t hash, Slot& slot);

  /// For each node its number, or with the top bit set the index of its word.
  std::vector<std::uint64_t> keys_;
  std::vector<Node> direct_;
  std::vector<Slot> slots_ = std::vector<Slot>(16);
  std::size_t hashed_ = 0;
  /// Where each word ends in `letters_`.
  std::vector<std::size_t> words_;
  std::string letters_;
};

}  // namespace pebblewalk::io
