#include "support/interruptions.hpp"

#include <atomic>
#include <cstdint>
#include <ctime>
#include <tuple>

namespace pebblewalk {
namespace {

/// When the first signal came, in milliseconds; 0 if none has.
std::atomic<std::int64_t> first_signal = 0;

void note_signal(int number) {
  constexpr std::int64_t patience = 2000;
  timespec time{};
  clock_gettime(CLOCK_MONOTONIC, &time);
  const std::int64_t now = 1 + time.tv_sec * 1000 + time.tv_nsec / 1'000'000;
  std::int64_t first = 0;
  if (first_signal.compare_exchange_strong(first, now) || now - first < patience) return;
  if (number == SIGINT || number == SIGTERM) {
    std::ignore = std::signal(number, SIG_DFL);
    std::ignore = std::raise(number);
  }
}

}  // namespace

Interruptions::Interruptions(const Feedback& feedback) : ask_caller_(feedback.interrupted) {
  if (ask_caller_) return;
  first_signal = 0;
  struct sigaction action{};
  action.sa_handler = note_signal;
  action.sa_flags = SA_RESTART;
  for (std::size_t index = 0; index < signals.size(); ++index) {
    sigaction(signals[index], nullptr, &before_[index]);
    const bool under_nohup = signals[index] == SIGHUP && before_[index].sa_handler == SIG_IGN;
    if (!under_nohup) sigaction(signals[index], &action, nullptr);
  }
}

Interruptions::~Interruptions() {
  if (ask_caller_) return;
  for (std::size_t index = 0; index < signals.size() && !raised(); ++index) {
    sigaction(signals[index], &before_[index], nullptr);
  }
}

bool Interruptions::raised() const { return ask_caller_ ? ask_caller_() : first_signal != 0; }

}  // namespace pebblewalk
