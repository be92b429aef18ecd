#include "support/child_process.hpp"

#include <poll.h>
#include <sys/socket.h>
#include <sys/wait.h>

#include <array>
#include <cerrno>
#include <csignal>
#include <system_error>

#include "support/system.hpp"

namespace pebblewalk {
namespace {

// Nothing leaves this function: the frames above it are the parent's business.
[[noreturn]] void live_as_child(pid_t parent, const std::function<void(const Channel&)>& serve,
                                const Channel& channel) noexcept {
  // A terminal's Ctrl-C reaches the whole group of processes, and only the parent should act on it.
  sigset_t all{};
  sigfillset(&all);
  pthread_sigmask(SIG_BLOCK, &all, nullptr);
  die_with_parent();
  if (getppid() == parent) serve(channel);
  _exit(0);
}

}  // namespace

void Channel::send(std::span<const std::byte> message) const {
  while (::send(socket_.get(), message.data(), message.size(), MSG_NOSIGNAL) < 0 &&
         errno == EINTR) {
  }
}

bool Channel::receive(std::span<std::byte> message) const {
  return recv(socket_.get(), message.data(), message.size(), 0) == std::ssize(message);
}

bool Channel::has_news(int milliseconds) const {
  pollfd watched{.fd = socket_.get(), .events = POLLIN, .revents = 0};
  return poll(&watched, 1, milliseconds) > 0;
}

ChildProcess::ChildProcess(const ProcessHost& host,
                           const std::function<void(const Channel&)>& serve) {
  std::array<int, 2> ends{};
  if (socketpair(AF_UNIX, SOCK_SEQPACKET | SOCK_CLOEXEC, 0, ends.data()) != 0)
    throw std::system_error(errno, std::generic_category());
  Channel childs_end;
  channel_.socket_.reset(ends[0]);
  childs_end.socket_.reset(ends[1]);
  const pid_t parent = getpid();
  process_ = host.fork();
  if (process_ < 0) throw std::system_error(errno, std::generic_category());
  if (process_ == 0) live_as_child(parent, serve, childs_end);
}

ChildProcess::~ChildProcess() {
  kill(process_, SIGKILL);
  while (waitpid(process_, nullptr, 0) < 0 && errno == EINTR) {
  }
}

}  // namespace pebblewalk
