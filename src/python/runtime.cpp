#include "python/runtime.hpp"

#include <unistd.h>

#include <cerrno>

namespace pebblewalk::python {
namespace {

constexpr Phrases python_phrases{
    .language = "Python",
    .lost_action = "made an action without `yield`, or called a helper without `yield from`",
    .state = "an argument",
    .loop_before_name = "`while c: ...`, `if c: ...; return ",
    .loop_after_name = "(agent)`",
    .wait_for_other = "`yield agent.stay_until_near()`",
    .impurities = "a random generator without a seed, or a package that keeps state"};

// Python takes dozens of times as long as compiled code.
WorkLimits python_limits() {
  WorkLimits limits;
  for (Round* const limit : {&limits.rounds_in_run, &limits.rounds_in_verify,
                             &limits.rounds_in_sweep, &limits.effort_beside_loop})
    *limit /= 50;
  limits.solo_decisions /= 10;
  limits.rounds_before_loop /= 10;
  limits.effort_of_replays /= 5;
  limits.decisions_of_worst_replay /= 10;
  return limits;
}

pid_t fork_interpreter(const py::object& adapter) {
  const Gil gil;
  adapter.attr("flush_output")();
  PyOS_BeforeFork();
  const pid_t process = ::fork();
  const int cause = errno;
  if (process == 0) {
    PyOS_AfterFork_Child();
  } else {
    PyOS_AfterFork_Parent();
  }
  errno = cause;
  return process;
}

}  // namespace

std::shared_ptr<const detail::Runtime> python_runtime(const std::shared_ptr<Program>& program,
                                                      Caller& caller) {
  // Threads would only wait for the GIL.
  const ProcessHost processes{
      .fork = [program] { return fork_interpreter(program->adapter); },
      .wait_during = [&caller](const std::function<void()>& work) { caller.wait_for(work); }};
  const auto libraries = [program] {
    const Gil gil;
    return program->adapter.attr("libraries")().cast<std::uint64_t>();
  };
  return std::make_shared<const detail::Runtime>(detail::Runtime{
      python_limits(), python_phrases, program->adapter.attr("fingerprint").cast<std::uint64_t>(),
      processes, libraries});
}

}  // namespace pebblewalk::python
