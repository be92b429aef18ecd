#pragma once

#include <cstdint>
#include <functional>
#include <limits>
#include <memory>
#include <string>
#include <vector>

namespace pebblewalk {

/// The processes that Open MPI's `mpirun` started together, or else this process alone.
class Ranks {
 public:
  static constexpr std::uint64_t nothing = std::numeric_limits<std::uint64_t>::max();

  /// Throws InputError if this is one of several processes that cannot reach each other, unless it
  /// has been given a shard of its own.
  explicit Ranks(bool has_shard);
  Ranks(const Ranks&) = delete;
  Ranks& operator=(const Ranks&) = delete;
  ~Ranks();

  [[nodiscard]] int rank() const { return rank_; }
  [[nodiscard]] int size() const { return size_; }

  /// Every rank does `step`, and gets the texts that all of them returned, in the order of the
  /// ranks. If it throws on any rank, all throw, so that none is left waiting for another. The
  /// first rank throws the same kind of error, and the others InputError.
  [[nodiscard]] std::vector<std::string> all_gather(const std::function<std::string()>& step) const;
  /// Within a step: offers a number, and returns at once with the least that has been heard of from
  /// any rank. Call it often, from one thread at a time.
  [[nodiscard]] std::uint64_t least_offer(std::uint64_t own) const;

 private:
  struct Gossip;

  [[nodiscard]] std::vector<std::string> exchange(const std::string& text) const;

  int rank_ = 0;
  int size_ = 1;
  std::unique_ptr<Gossip> gossip_;
};

}  // namespace pebblewalk
