#include "support/option_names.hpp"

#include <algorithm>
#include <atomic>

namespace pebblewalk {
namespace {

// Messages are made deep in readers and on worker threads, which know nothing of their caller.
std::atomic<int> command_lines_running = 0;

}  // namespace

bool spells_as_flags() { return command_lines_running > 0; }

std::string option_name(std::string_view name, std::string_view value) {
  const bool as_flag = spells_as_flags();
  std::string text(name);
  if (!as_flag) std::ranges::replace(text, '-', '_');
  if (!value.empty()) text.append(as_flag ? " " : "=").append(value);
  return as_flag ? "--" + text : '`' + text + '`';
}

SpellAsFlags::SpellAsFlags() { ++command_lines_running; }
SpellAsFlags::~SpellAsFlags() { --command_lines_running; }

}  // namespace pebblewalk
