#include "graphs/table/entries.hpp"

namespace pebblewalk::io {

void Entries::add(Node row, Node column, double value, std::string_view cell) {
  ++filled_.at(row < column ? 0 : 1);
  Value& known = extremes_[value];
  if (known.count++ == 0) known.cell = cell;
  if (extremes_.size() > 4) extremes_.erase(std::next(extremes_.begin(), 2));
}

std::optional<std::string> Entries::outlier(std::uint64_t nodes) const {
  if (extremes_.size() < 2) return {};
  const auto& [least, low] = *extremes_.begin();
  const auto& [greatest, high] = *extremes_.rbegin();
  const double next = std::next(extremes_.rbegin())->first;
  if (least < 0 && std::next(extremes_.begin())->first > 0 && low.count > 2 * gaps(nodes))
    return low.cell;
  const bool is_nines =
      high.cell.size() > 1 && high.cell.find_first_not_of('9') == std::string::npos;
  const bool is_apart = is_nines || (next > 0 && greatest > (high.count > 2 ? 3 : 10) * next);
  if (is_apart && high.count > 2 * gaps(nodes)) return high.cell;
  return {};
}

}  // namespace pebblewalk::io
