#pragma once

#include <ostream>

#include "render/playback.hpp"

namespace pebblewalk::render {

/// What each agent saw and did, as a table with a line for each round. Rounds in a row in which
/// nobody moves and nothing changes share a line.
void write_log(std::ostream& out, const Playback& playback);

}  // namespace pebblewalk::render
