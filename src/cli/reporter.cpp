#include "cli/reporter.hpp"

#include <utility>

namespace pebblewalk::cli {
namespace {

constexpr const char* erase_line = "\r\x1b[K";
constexpr std::chrono::milliseconds between_log_lines = std::chrono::minutes(1);

}  // namespace

Reporter::Reporter(const Context& context, std::function<Clock::time_point()> now)
    : context_(context),
      now_(std::move(now)),
      next_(now_() +
            (context.err_is_terminal ? std::chrono::milliseconds(500) : between_log_lines)) {}

Feedback Reporter::feedback() {
  const Notes print = [this](const std::string& note) {
    clear();
    context_.err << "note: " + note + '\n';
  };
  return {print, [this](const std::string& text) { show(text); }, print, context_.interrupted};
}

void Reporter::show(const std::string& text) {
  const Clock::time_point now = now_();
  if (now < next_) return;
  if (context_.err_is_terminal) {
    next_ = now + std::chrono::milliseconds(200);
    context_.err << erase_line << text << std::flush;
    shown_ = true;
  } else {
    next_ = now + between_log_lines;
    context_.err << "progress: " + text + '\n' << std::flush;
  }
}

void Reporter::clear() {
  if (shown_) context_.err << erase_line << std::flush;
  shown_ = false;
}

}  // namespace pebblewalk::cli
