#pragma once

#include <cstdint>
#include <vector>

#include "render/playback.hpp"

namespace pebblewalk::render {

/// How far apart the agents are in a stretch of frames that begins with `from`. For one agent it is
/// how far that is from the target, or else from its start.
struct Stretch {
  Round from = 0;
  std::uint32_t least = 0;
  std::uint32_t most = 0;
};

struct Separation {
  std::vector<Stretch> stretches{};
  /// False if finding every distance took too long, and some stretches show only their first.
  bool complete = true;
};

/// For the frames 0 to `last`, in at most `max_stretches` stretches of equal length. `effort` is
/// the number of nodes that its searches may visit before it resorts to sampling.
Separation separation_of(const Playback& playback, Round last, Round max_stretches,
                         std::int64_t effort = 200'000'000);

}  // namespace pebblewalk::render
