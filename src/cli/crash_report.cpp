#include "cli/crash_report.hpp"

#include <unistd.h>

#include <array>
#include <atomic>
#include <charconv>
#include <csignal>
#include <map>
#include <vector>

#include "api/problems.hpp"
#include "cli/dispatch.hpp"
#include "model/crash_site.hpp"
#include "support/json_text.hpp"

// The heap may be what is broken, so the handler allocates nothing.
namespace pebblewalk::cli {
namespace {

struct Crash {
  int signal;
  const char* cause;
  struct sigaction before{};
};

std::array<Crash, 5> crashes{{{SIGSEGV, "a bad address or a stack overflow"},
                              {SIGBUS, "a bad address"},
                              {SIGFPE, "a division by zero"},
                              {SIGILL, "an illegal instruction"},
                              {SIGABRT, "an abort"}}};

/// Texts that are made beforehand.
struct AlgorithmText {
  std::string opening;
  std::vector<std::string> repairs;
};
std::map<const Definition*, AlgorithmText> crash_texts;
std::string crash_opening;

void say(std::string_view text) {
  if (write(STDERR_FILENO, text.data(), text.size()) < 0) return;
}

void say(std::integral auto number) {
  std::array<char, 24> digits{};
  say(std::string_view(digits.data(), std::to_chars(digits.begin(), digits.end(), number).ptr));
}

template <typename SayEntry>
void say_list(std::size_t size, const SayEntry& say_entry) {
  say("[");
  for (std::size_t index = 0; index < size; ++index) {
    if (index > 0) say(",");
    say_entry(index);
  }
  say("]");
}

void say_instance(const CrashSite& site, const AlgorithmText& text) {
  const Setting& setting = site.setting;
  const Problem& problem = site.definition.problem;
  say(text.opening);
  const char* separator = "";
  for (unsigned repair = 0; repair < text.repairs.size(); ++repair) {
    if (setting.repairs.has(repair)) continue;
    say(std::exchange(separator, ","));
    say(text.repairs[repair]);
  }
  say(R"(],"starts":)");
  say_list(problem.agents, [&](std::size_t agent) { say(setting.starts[agent]); });
  if (problem.goal == Goal::find) {
    say(R"(,"target":)");
    say(setting.target);
  }
  if (problem.labels > 0) {
    say(R"(,"labels":)");
    say_list(problem.agents, [&](std::size_t agent) { say(setting.labels[agent]); });
  }
  say(R"(,"delay":)");
  say(site.delay == nullptr ? 0 : *site.delay);
  say(R"(,"ports":)");
  say_list(setting.graph.nodes(), [&](std::size_t node) {
    const std::span<const Arc> arcs = setting.graph.arcs(static_cast<Node>(node));
    say_list(arcs.size(), [&](std::size_t port) { say(arcs[port].to); });
  });
  say("}\n");
}

void say_crash(const CrashSite& site, const Crash& crash) {
  constexpr std::size_t max_edges_shown = 10'000;
  say(crash_opening);
  say(site.code);
  say(" crashed, with ");
  say(crash.cause);
  const auto text = crash_texts.find(&site.definition);
  if (text == crash_texts.end() || site.setting.graph.edges() > max_edges_shown) {
    say(", on a graph of ");
    say(site.setting.graph.nodes());
    say(" nodes.\n");
  } else {
    say(", on this instance. Save it for `run`, and compile with -g -fsanitize=address to see the "
        "line.\n");
    say_instance(site, text->second);
  }
  if (crash.signal == SIGABRT && site.delay != nullptr) {
    say("A double free can be the compiler's fault: g++ 12 may destroy a temporary twice if it is "
        "made within a co_await. Give that value a name first.\n");
  }
}

void on_crash(int signal) {
  static std::atomic_flag is_reporting;
  const Crash& crash = *std::ranges::find(crashes, signal, &Crash::signal);
  if (const CrashSite* const site = CrashSite::current()) {
    // Other threads may crash on instances of their own.
    while (is_reporting.test_and_set()) pause();
    say_crash(*site, crash);
    if (crash.before.sa_handler == SIG_DFL) _exit(static_cast<int>(Exit::failed));
  }
  // A sanitizer has more to say. The fault comes again when this returns, and so does an abort.
  sigaction(signal, &crash.before, nullptr);
  if (crash.before.sa_handler == SIG_DFL) raise(signal);
}

/// A thread whose stack has overflowed needs another for the handler.
class SignalStack {
 public:
  SignalStack() {
    stack_t stack{};
    if (sigaltstack(nullptr, &stack) != 0 || (stack.ss_flags & SS_DISABLE) == 0) return;
    memory_.resize(1U << 17U);
    stack = {.ss_sp = memory_.data(), .ss_flags = 0, .ss_size = memory_.size()};
    sigaltstack(&stack, nullptr);
  }
  SignalStack(const SignalStack&) = delete;
  SignalStack& operator=(const SignalStack&) = delete;
  ~SignalStack() {
    const stack_t none{.ss_sp = nullptr, .ss_flags = SS_DISABLE, .ss_size = 0};
    if (!memory_.empty()) sigaltstack(&none, nullptr);
  }

 private:
  std::vector<char> memory_;
};

}  // namespace

CrashReport::CrashReport(const std::string& program, const Catalogue& catalogue) {
  crash_opening = program + ": error: ";
  for (const Algorithm* const algorithm : catalogue.all()) {
    const Definition& definition = algorithm->definition();
    AlgorithmText& text = crash_texts[&definition] = {api::instance_head(definition), {}};
    text.opening.replace(text.opening.size() - 1, 1, R"(,"without":[)");
    for (const std::string& repair : definition.repairs)
      text.repairs.push_back(json_string(repair));
  }
  CrashSite::prepare_threads_by([] { static thread_local const SignalStack stack; });
  struct sigaction action{};
  action.sa_handler = on_crash;
  action.sa_flags = SA_ONSTACK;
  for (Crash& crash : crashes) sigaction(crash.signal, &action, &crash.before);
}

CrashReport::~CrashReport() {
  for (const Crash& crash : crashes) sigaction(crash.signal, &crash.before, nullptr);
  crash_texts.clear();
}

}  // namespace pebblewalk::cli
