#pragma once

#include <string>
#include <string_view>

// A library message that advises an option spells it as its reader would type it.

namespace pebblewalk {

/// `name` is written as a flag is, without the dashes in front. The result is "--max-delay D" on
/// the command line, and "`max_delay=D`" for a caller of the library.
std::string option_name(std::string_view name, std::string_view value = "");

[[nodiscard]] bool spells_as_flags();

/// While one lives, `option_name` gives flags, in every thread.
class SpellAsFlags {
 public:
  SpellAsFlags();
  SpellAsFlags(const SpellAsFlags&) = delete;
  SpellAsFlags& operator=(const SpellAsFlags&) = delete;
  ~SpellAsFlags();
};

}  // namespace pebblewalk
