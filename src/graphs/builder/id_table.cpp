#include "graphs/builder/id_table.hpp"

#include <algorithm>
#include <bit>
#include <numeric>
#include <utility>

#include "support/numbers.hpp"
#include "support/random.hpp"

namespace pebblewalk::io {
namespace {

constexpr std::uint64_t word_bit = std::uint64_t{1} << 63U;

}  // namespace

template <typename Matches>
IdTable::Slot& IdTable::slot_for(std::uint32_t hash, Matches matches) {
  for (std::size_t at = hash;; ++at) {
    Slot& slot = slots_[at & (slots_.size() - 1)];
    if (slot.node == no_node || (slot.hash == hash && matches(keys_[slot.node]))) return slot;
  }
}

Node IdTable::add(std::uint64_t key) {
  keys_.push_back(key);
  return size() - 1;
}

Node IdTable::add(std::uint64_t key, std::uint32_t hash, Slot& slot) {
  slot = {hash, add(key)};
  if (2 * ++hashed_ > slots_.size()) {
    for (const Slot& old : std::exchange(slots_, std::vector<Slot>(2 * slots_.size()))) {
      if (old.node != no_node) slot_for(old.hash, [](std::uint64_t) { return false; }) = old;
    }
  }
  return size() - 1;
}

Node IdTable::intern(std::string_view id) {
  if (id.size() == 1 || (id.size() <= max_digits && !id.starts_with('0'))) {
    if (const auto value = whole_number(id)) return intern(*value);
  }
  const auto hash = static_cast<std::uint32_t>(std::hash<std::string_view>{}(id));
  Slot& slot =
      slot_for(hash, [&](std::uint64_t key) { return key >= word_bit && word(key) == id; });
  if (slot.node != no_node) return slot.node;
  words_.push_back(letters_.append(id).size());
  return add(word_bit | (words_.size() - 1), hash, slot);
}

// The array grows only in proportion to the nodes, so a number may be hashed first and indexed
// later.
Node IdTable::intern_unseen(std::uint64_t number) {
  constexpr std::uint64_t always_direct = 1U << 16U;
  if (number >= direct_.size() && number < always_direct + 8 * keys_.size()) {
    direct_.resize(std::bit_ceil(number + 1), no_node);
  }
  const bool is_direct = number < direct_.size();
  if (is_direct && hashed_ == 0) return direct_[number] = add(number);
  const auto hash = static_cast<std::uint32_t>(Random(number).next());
  Slot& slot = slot_for(hash, [&](std::uint64_t key) { return key == number; });
  if (is_direct) return direct_[number] = slot.node == no_node ? add(number) : slot.node;
  return slot.node == no_node ? add(number, hash, slot) : slot.node;
}

std::string_view IdTable::word(std::uint64_t key) const {
  const std::size_t index = key - word_bit;
  const std::size_t begin = index == 0 ? 0 : words_[index - 1];
  return std::string_view(letters_).substr(begin, words_[index] - begin);
}

std::string IdTable::id(Node node) const {
  const std::uint64_t key = keys_[node];
  return key >= word_bit ? std::string(word(key)) : std::to_string(key);
}

std::vector<Node> IdTable::by_number() const {
  const std::uint64_t largest = keys_.empty() ? 0 : std::ranges::max(keys_);
  if (largest / 8 > keys_.size()) {
    std::vector<Node> order(size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::sort(order, {}, [&](Node node) { return keys_[node]; });
    return order;
  }
  std::vector<Node> order(largest + 1, no_node);
  for (Node node = 0; node < size(); ++node) order[keys_[node]] = node;
  std::erase(order, no_node);
  return order;
}

}  // namespace pebblewalk::io
