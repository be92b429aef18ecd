#pragma once

#include <cstddef>
#include <vector>

#include "pebblewalk/instance.hpp"

namespace pebblewalk::generators {

/// The open cells of a grid, given row by row, each joined to those above, left, right and below,
/// in that order of ports. Cell x,y has that name and that position.
Instance grid_instance(const std::vector<bool>& open, std::size_t width);

}  // namespace pebblewalk::generators
