#pragma once

#include <functional>
#include <memory>
#include <mutex>
#include <optional>
#include <span>
#include <vector>

#include "model/engine.hpp"
#include "search/sweep/row.hpp"

namespace pebblewalk::sweep {

struct Options {
  std::optional<Round> max_rounds{};
  /// 0 for one a core.
  int threads = 0;
  /// Told how many runs are done, by one thread at a time.
  std::function<void(std::size_t)> progress{};
  /// Any thread may call it.
  Poll poll = [] {};
};

/// Plays many runs on all cores. Its rows keep the order in which they were added.
class Sweeper {
 public:
  Sweeper(const Engine& engine, Options options) : engine_(engine), options_(std::move(options)) {}

  /// Adds a copy of `row` for each delay. Unless it has a note already, which refuses it, the
  /// instance is valid, and is run at once or later.
  void add(const Row& row, Instance instance, const Algorithm& algorithm,
           std::span<const Round> delays);
  std::vector<Row> finish() &&;

 private:
  struct Job {
    std::shared_ptr<const Instance> instance;
    const Algorithm* algorithm;
    std::size_t row;
  };

  /// Fills in the verdict and all after it. A refusal or a failure is a row too, not an exception.
  void play(const Algorithm& algorithm, const Instance& instance, Row& row) const;
  void run_one(const Job& job);
  void run_pending();

  const Engine& engine_;
  Options options_;
  std::vector<Row> rows_;
  std::vector<Job> pending_;
  std::size_t edges_held_ = 0;
  std::mutex progress_mutex_;
  std::size_t done_ = 0;
};

}  // namespace pebblewalk::sweep
