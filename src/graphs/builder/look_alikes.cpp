#include "graphs/builder/look_alikes.hpp"

#include <algorithm>

#include "support/numbers.hpp"
#include "support/words.hpp"

namespace pebblewalk::io {
namespace {

// Larger files are not typed, and the check would double the time to read them.
constexpr Node max_typed_names = 100'000;

// The letters under the accents of U+00C0..U+00DF, and of the 32 that follow.
constexpr std::string_view unaccented = "aaaaaa?ceeeeiiii?nooooo??uuuuy??";

}  // namespace

std::string folded(std::string_view name) {
  std::string plain;
  while (!name.empty()) {
    const auto byte = [&](std::size_t at) {
      return at < name.size() ? static_cast<unsigned char>(name[at]) : 0U;
    };
    const bool is_accent = byte(0) == 0xCC || (byte(0) == 0xCD && byte(1) < 0xB0);
    std::size_t length = 1;
    if (is_accent || name.starts_with("\u00A0")) {
      length = 2;
    } else if (byte(0) == 0xC3 && unaccented[byte(1) % 32] != '?') {
      plain += unaccented[byte(1) % 32];
      length = 2;
    } else if (byte(0) == 0xEF && (byte(1) == 0xBC || (byte(1) == 0xBD && byte(2) < 0x9F))) {
      plain += static_cast<char>((byte(1) - 0xBC) * 64 + byte(2) % 64 + ' ');
      length = 3;
    } else if (!is_blank(name[0])) {
      plain += name[0];
    }
    name.remove_prefix(std::min(length, name.size()));
  }
  if (!plain.empty() && contains(".,;", {&plain.back(), 1})) plain.pop_back();
  if (whole_number(plain)) plain.erase(0, std::min(plain.find_first_not_of('0'), plain.size() - 1));
  return lowered(plain);
}

std::optional<std::array<std::string, 2>> look_alikes(const IdTable& ids) {
  if (ids.all_numbers() || ids.size() > max_typed_names) return {};
  IdTable seen;
  for (Node node = 0; node < ids.size(); ++node) {
    const Node first = seen.intern(std::string_view(folded(ids.id(node))));
    if (first != node) return {{ids.id(first), ids.id(node)}};
  }
  return {};
}

}  // namespace pebblewalk::io
