#include "verify/search/worker_process.hpp"

#include <poll.h>
#include <sys/prctl.h>
#include <sys/socket.h>
#include <sys/wait.h>

#include <array>
#include <cerrno>
#include <csignal>
#include <cstring>
#include <memory>
#include <system_error>
#include <type_traits>

#include "model/interpreter.hpp"
#include "pebblewalk/error.hpp"
#include "support/halt.hpp"
#include "support/option_names.hpp"

namespace pebblewalk {
namespace {

constexpr std::array finding_kinds{&Findings::worst, &Findings::counterexample,
                                   &Findings::undecided};

/// A batch as plain bytes. Both ends of the socket are the same program.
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

void send_batch(int socket, Packet::Kind kind, const Batch& batch, std::string_view message = "") {
  Packet packet{kind,        batch.ends_at_failure, batch.place, batch.first,   batch.size,
                batch.level, batch.counts,          {},          batch.seconds, {}};
  for (std::size_t at = 0; at < finding_kinds.size(); ++at) {
    if (const std::optional<Finding>& found = batch.findings.*finding_kinds.at(at))
      packet.ranks.at(at) = {true, found->loops, found->index, found->delay, found->rounds};
  }
  message.copy(packet.message.data(), packet.message.size() - 1);
  // If the other end is gone, the next receipt tells.
  while (send(socket, &packet, sizeof packet, MSG_NOSIGNAL) < 0 && errno == EINTR) {
  }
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

bool has_news(int socket, int milliseconds) {
  pollfd watched{.fd = socket, .events = POLLIN, .revents = 0};
  return ::poll(&watched, 1, milliseconds) > 0;
}

/// False if the other end is gone.
bool receive(int socket, Packet& packet) {
  return recv(socket, &packet, sizeof packet, 0) == sizeof packet;
}

void answer(int socket, Worker& worker, Batch batch) {
  try {
    try {
      worker.examine(batch);
    } catch (const Halt& halt) {
      std::rethrow_exception(halt.cause);
    }
    send_batch(socket, Packet::Kind::done, batch);
  } catch (const Abandoned&) {  // NOLINT(*-empty-catch): the next request is waiting
  } catch (const InputError& error) {
    send_batch(socket, Packet::Kind::bad_input, batch, error.what());
  } catch (const std::exception& error) {
    send_batch(socket, Packet::Kind::fault, batch, error.what());
  }
}

// Nothing leaves this function: the frames above it are the parent's business.
[[noreturn]] void serve_batches(int socket, const SearchSpace& space,
                                std::uint64_t stride) noexcept {
  const auto worker = std::make_unique<Worker>(space, stride, [&](const Batch& batch) {
    if (has_news(socket, 0)) throw Abandoned();
    if (batch.findings.counterexample) send_batch(socket, Packet::Kind::under_way, batch);
  });
  for (Packet request{}; receive(socket, request);) answer(socket, *worker, batch_in(request));
  _exit(0);
}

// A terminal's Ctrl-C reaches the whole group of processes, and only the parent should act on it.
void depend_on(pid_t parent) {
  sigset_t all{};
  sigfillset(&all);
  pthread_sigmask(SIG_BLOCK, &all, nullptr);
  prctl(PR_SET_PDEATHSIG, SIGKILL);
  if (getppid() != parent) _exit(0);
}

}  // namespace

WorkerProcess::WorkerProcess(const SearchSpace& space, std::uint64_t stride, BatchPoll poll)
    : poll_(std::move(poll)) {
  const auto require = [](bool holds) {
    if (holds) return;
    throw InputError(
        "cannot start a process for the search: " + std::generic_category().message(errno) + "; " +
        option_name("threads", "1") + " needs none");
  };
  std::array<int, 2> ends{};
  require(socketpair(AF_UNIX, SOCK_SEQPACKET | SOCK_CLOEXEC, 0, ends.data()) == 0);
  socket_.reset(ends[0]);
  const Descriptor childs_end(ends[1]);
  const pid_t parent = getpid();
  process_ = space.algorithm().definition().interpreter->fork();
  require(process_ >= 0);
  if (process_ > 0) return;
  depend_on(parent);
  serve_batches(childs_end.get(), space, stride);
}

WorkerProcess::~WorkerProcess() {
  kill(process_, SIGKILL);
  while (waitpid(process_, nullptr, 0) < 0 && errno == EINTR) {
  }
}

void WorkerProcess::examine(Batch& batch) {
  constexpr int milliseconds_between_polls = 50;
  send_batch(socket_.get(), Packet::Kind::request, batch);
  for (Packet packet{};; poll_(batch)) {
    if (!has_news(socket_.get(), milliseconds_between_polls)) continue;
    if (!receive(socket_.get(), packet)) {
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
