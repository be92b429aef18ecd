#pragma once

#include <sys/types.h>

#include <cstddef>
#include <functional>
#include <span>

#include "support/descriptor.hpp"

namespace pebblewalk {

/// For a program with state that a plain `fork` would spoil, such as an interpreter's locks.
struct ProcessHost {
  /// Like the system's.
  std::function<pid_t()> fork;
  /// Does work that mostly waits for other processes, and lets the program go on meanwhile.
  std::function<void(const std::function<void()>&)> wait_during;
};

/// One end of a socket that carries whole messages.
class Channel {
 public:
  /// If the other end is gone, the next `receive` tells.
  void send(std::span<const std::byte> message) const;
  /// Waits for a message of that size. False if the other end is gone.
  [[nodiscard]] bool receive(std::span<std::byte> message) const;
  /// Whether `receive` would return at once, after waiting at most so long for that.
  [[nodiscard]] bool has_news(int milliseconds) const;

 private:
  friend class ChildProcess;

  Descriptor socket_;
};

/// A copy of this process that only calls `serve`. It hears no signal, and dies with its parent.
class ChildProcess {
 public:
  /// Make it before any other thread, on one that outlives it. Throws std::system_error.
  ChildProcess(const ProcessHost& host, const std::function<void(const Channel&)>& serve);
  ChildProcess(const ChildProcess&) = delete;
  ChildProcess& operator=(const ChildProcess&) = delete;
  /// Kills the process, even if it hangs.
  ~ChildProcess();

  [[nodiscard]] const Channel& channel() const { return channel_; }

 private:
  Channel channel_;
  pid_t process_ = -1;
};

}  // namespace pebblewalk
