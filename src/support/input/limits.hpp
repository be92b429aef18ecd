#pragma once

#include <cstddef>
#include <cstdint>

// docs/formats.md states these.
namespace pebblewalk::io {

inline constexpr std::size_t max_nesting = 200;
inline constexpr std::size_t max_line_bytes = std::size_t{128} << 20U;
inline constexpr std::uint64_t max_text_bytes = std::uint64_t{16} << 30U;
/// Past `freely_unpacked_bytes`, gzip data may be at most `max_expansion` times its packed size.
inline constexpr std::uint64_t freely_unpacked_bytes = std::uint64_t{512} << 20U;
inline constexpr std::uint64_t max_expansion = 200;

}  // namespace pebblewalk::io
