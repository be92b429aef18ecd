#pragma once

#include <memory>
#include <utility>

#include "api/command.hpp"
#include "pebblewalk/outcome.hpp"

namespace pebblewalk::api {

Command info_command(const Catalogue& catalogue);
Command place_command(const Catalogue& catalogue);
Command run_command(const Catalogue& catalogue);
Command check_command(const Catalogue& catalogue);
Command verify_command(const Catalogue& catalogue);
Command merge_command(const Catalogue& catalogue);
Command hunt_command(const Catalogue& catalogue);
Command impossibility_command(const Catalogue& catalogue);
Command certify_command(const Catalogue& catalogue);
Command draw_command(const Catalogue& catalogue);
Command sweep_command(const Catalogue& catalogue);
Command read_command(const Catalogue& catalogue);

/// For what has a `write_json` and a `write_text`.
template <typename Found>
Result result_of(Exit code, const std::shared_ptr<Found>& found) {
  return {code, [found](std::ostream& out) { write_json(out, *found); },
          [found](std::ostream& out) { write_text(out, *found); }};
}

template <typename Found>
std::shared_ptr<Found> shared(Found found) {
  return std::make_shared<Found>(std::move(found));
}

Exit exit_for(Verdict verdict);

Subject subject_of(std::shared_ptr<const Instance> instance, std::string source);
Subject subject_of(const std::shared_ptr<const Trace>& trace, std::string source);

}  // namespace pebblewalk::api
