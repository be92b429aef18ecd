#include "search/verify/worker_process.hpp"

#include <array>
#include <cstring>
#include <system_error>
#include <type_traits>

#include "pebblewalk/error.hpp"
#include "support/halt.hpp"
#include "support/option_names.hpp"

namespace pebblewalk {
namespace {

/// A batch as plain bytes. Both ends of the channel are the same program.
struct Packet {
  enum class Kind : std::uint8_t { request, under_way, done, bad_input, fault };

  struct Rank {
    bool is_found;
    bool loops;
    std::uint64_t index;
    Round delay;
    Round rounds;
  };

  Kind kind;
  bool ends_at_failure;
  std::uint64_t place;
  std::uint64_t first;
  std::uint64_t size;
  std::size_t level;
  Counts counts;
  std::array<Rank, finding_kinds.size()> ranks;
  double seconds;
  /// For the last two kinds.
  std::array<char, 1024> message;
};
static_assert(std::is_trivially_copyable_v<Packet>);

void send_batch(const Channel& channel, Packet::Kind kind, const Batch& batch,
                std::string_view message = "") {
  Packet packet{kind,        batch.ends_at_failure, batch.place, batch.first,   batch.size,
                batch.level, batch.counts,          {},          batch.seconds, {}};
  for (std::size_t at = 0; at < finding_kinds.size(); ++at) {
    if (const std::optional<Finding>& found = batch.findings.*finding_kinds.at(at))
      packet.ranks.at(at) = {true, found->loops, found->index, found->delay, found->rounds};
  }
  message.copy(packet.message.data(), packet.message.size() - 1);
  channel.send(std::as_bytes(std::span(&packet, 1)));
}

Batch batch_in(const Packet& packet) {
  Batch batch{packet.place,           packet.first,  packet.size, packet.level,
              packet.ends_at_failure, packet.counts, {},          packet.seconds};
  for (std::size_t at = 0; at < finding_kinds.size(); ++at) {
    const Packet::Rank& rank = packet.ranks.at(at);
    if (!rank.is_found) continue;
    batch.findings.*finding_kinds.at(at) = {.level = packet.level,
                                            .index = rank.index,
                                            .delay = rank.delay,
                                            .rounds = rank.rounds,
                                            .loops = rank.loops};
  }
  return batch;
}

bool receive(const Channel& channel, Packet& packet) {
  return channel.receive(std::as_writable_bytes(std::span(&packet, 1)));
}

void answer(const Channel& channel, Worker& worker, Batch batch) {
  try {
    try {
      worker.examine(batch);
    } catch (const Halt& halt) {
      std::rethrow_exception(halt.cause);
    }
    send_batch(channel, Packet::Kind::done, batch);
  } catch (const Abandoned&) {  // NOLINT(*-empty-catch): the next request is waiting
  } catch (const InputError& error) {
    send_batch(channel, Packet::Kind::bad_input, batch, error.what());
  } catch (const std::exception& error) {
    send_batch(channel, Packet::Kind::fault, batch, error.what());
  }
}

void serve_batches(const Channel& channel, const SearchSpace& space, std::uint64_t stride) {
  Worker worker(space, stride, [&](const Batch& batch) {
    if (channel.has_news(0)) throw Abandoned();
    if (batch.findings.counterexample) send_batch(channel, Packet::Kind::under_way, batch);
  });
  for (Packet request{}; receive(channel, request);) answer(channel, worker, batch_in(request));
}

}  // namespace

WorkerProcess::WorkerProcess(const ProcessHost& host, const SearchSpace& space,
                             std::uint64_t stride, BatchPoll poll) try
    : poll_(std::move(poll)),
      process_(host, [&](const Channel& channel) { serve_batches(channel, space, stride); }) {
} catch (const std::system_error& error) {
  throw InputError("cannot start a process for the search: " + error.code().message() + "; " +
                   option_name("threads", "1") + " needs none");
}

void WorkerProcess::examine(Batch& batch) {
  constexpr int milliseconds_between_polls = 50;
  const Channel& channel = process_.channel();
  send_batch(channel, Packet::Kind::request, batch);
  for (Packet packet{};; poll_(batch)) {
    if (!channel.has_news(milliseconds_between_polls)) continue;
    if (!receive(channel, packet)) {
      throw std::runtime_error("a process of the search died: it crashed, or ran out of memory");
    }
    if (packet.kind == Packet::Kind::bad_input) throw InputError(packet.message.data());
    if (packet.kind == Packet::Kind::fault) throw std::runtime_error(packet.message.data());
    // Any other place is that of a batch that was abandoned.
    if (packet.place != batch.place) continue;
    batch = batch_in(packet);
    if (packet.kind == Packet::Kind::done) return;
  }
}

}  // namespace pebblewalk
