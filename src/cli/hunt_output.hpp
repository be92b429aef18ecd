#pragma once

#include "api/hunt.hpp"
#include "cli/command.hpp"

namespace pebblewalk::cli {

void print_hunt(const Context& context, const api::HuntResult& result);

}  // namespace pebblewalk::cli
