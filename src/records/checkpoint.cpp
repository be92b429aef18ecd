#include "records/checkpoint.hpp"

#include <algorithm>
#include <filesystem>

#include "pebblewalk/error.hpp"
#include "records/report_json.hpp"
#include "support/atomic_file.hpp"

namespace pebblewalk {

Report Checkpoint::resume(const Report& blank, const Notes& notes) {
  if (path_.empty()) return blank;
  lock_.emplace(path_);
  Report state = read(blank);
  if (!state.libraries && blank.libraries.value_or(0) != 0 && state.done() > 0) {
    notes(path_ +
          ": an earlier release wrote this checkpoint, and did not record the packages "
          "or libraries that the algorithm uses. If you have edited one since, remove it");
  }
  state.libraries = blank.libraries;
  state.compiler_warning = blank.compiler_warning;
  state.no_reuse = blank.no_reuse;
  write(state);
  return state;
}

Report Checkpoint::read(const Report& blank) const {
  std::error_code ignored;
  if (!std::filesystem::exists(path_, ignored)) return blank;
  try {
    Report state = read_report(path_, ReportKind::checkpoint);
    std::string why = what_differs(state, blank);
    if (why.empty() && state.shard != blank.shard) why = "the shards differ";
    if (why.empty() && blank.no_reuse && !state.no_reuse) why = "it has used results again";
    if (!why.empty()) throw InputError(path_ + ": this checkpoint is of another search: " + why);
    return state;
  } catch (const InputError& error) {
    throw InputError(std::string(error.what()) +
                     ". It was left as it is; remove it, or name another file, to start afresh");
  }
}

void Checkpoint::write(const Report& state) const {
  write_atomically(path_,
                   [&](std::ostream& out) { out << report_json(state, ReportKind::checkpoint); });
}

void Checkpoint::save(const Report& state, const Notes& notes) {
  if (path_.empty()) return;
  const std::string error = error_of_saving([&] { write(state); });
  if (std::exchange(last_error_, error) != error && !error.empty()) {
    notes(error + "; the checkpoint keeps an earlier state");
  }
  const Clock::time_point now = Clock::now();
  due_ = now + std::clamp<Clock::duration>((now - started_) / 100, std::chrono::seconds(1),
                                           std::chrono::minutes(1));
}

void Checkpoint::save_if_due(const Report& state, const Notes& notes) {
  if (Clock::now() >= due_) save(state, notes);
}

}  // namespace pebblewalk
