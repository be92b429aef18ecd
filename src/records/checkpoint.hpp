#pragma once

#include <chrono>
#include <optional>
#include <string>

#include "records/report.hpp"
#include "support/feedback.hpp"
#include "support/file_lock.hpp"

namespace pebblewalk {

/// Keeps the state of a search in a file. With an empty path it does nothing.
class Checkpoint {
 public:
  explicit Checkpoint(std::string path) : path_(std::move(path)) {}

  /// Claims the file, and returns the state in it, or `blank` if there is none. Throws InputError,
  /// and leaves the file alone, if it is in use, damaged, unwritable or of another search.
  [[nodiscard]] Report resume(const Report& blank, const Notes& notes);

  [[nodiscard]] bool is_kept() const { return !path_.empty(); }
  /// A full disk does not end the search: it gets a note, and the file keeps an earlier state.
  void save(const Report& state, const Notes& notes);
  /// Saves every second at first, and every minute once the search has run for long.
  void save_if_due(const Report& state, const Notes& notes);

 private:
  using Clock = std::chrono::steady_clock;

  [[nodiscard]] Report read(const Report& blank) const;
  void write(const Report& state) const;

  std::string path_;
  std::optional<FileLock> lock_;
  std::string last_error_;
  Clock::time_point started_ = Clock::now();
  Clock::time_point due_ = started_ + std::chrono::seconds(1);
};

}  // namespace pebblewalk
