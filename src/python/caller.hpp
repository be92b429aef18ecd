#pragma once

#include <exception>
#include <functional>
#include <memory>
#include <string>
#include <thread>

#include "python/objects.hpp"
#include "support/feedback.hpp"
#include "support/halt.hpp"

namespace pebblewalk::python {

/// The Python thread that has called a command. Only it passes on feedback, and runs Python's
/// signal handlers. If either raises, as on Ctrl-C, the work is told to end.
class Caller {
 public:
  /// `listener` is a `Listener` of _listener.py.
  explicit Caller(py::object listener);

  /// Any thread may use it. If this thread does the work, it attends to its own duties meanwhile.
  [[nodiscard]] Feedback feedback();

  /// Has the listener's `method` called with the text: at once on this thread, and otherwise when
  /// this thread next attends.
  void tell(const char* method, const std::string& text);

  /// Throws `Interrupted` if a signal handler has raised within other code. It needs the GIL.
  void require_undisturbed() {
    if (PyList_GET_SIZE(disturbances_.ptr()) == taken_) return;
    take_disturbance();
    throw Interrupted{{raised_}, {}};
  }

  /// Does `work` on another thread, while this one waits without the GIL.
  void wait_for(const std::function<void()>& work) { supervise(work, false); }
  /// The same for work that owns all that it uses. Some of it never polls, such as reading a file.
  /// So half a second after it was told to end, it is left to end by itself. Returns false then.
  bool wait_for_or_leave(std::function<void()> work) { return supervise(std::move(work), true); }

  /// Passes on the last feedback, and throws what was raised meanwhile, if anything.
  void finish();

 private:
  struct Mailbox;

  void attend();
  void take_disturbance();
  bool supervise(std::function<void()> work, bool may_leave);

  py::object listener_;
  /// What signal handlers have raised, and how many of those have ended some work already.
  py::list disturbances_;
  Py_ssize_t taken_ = 0;
  std::thread::id thread_ = std::this_thread::get_id();
  std::shared_ptr<Mailbox> mailbox_;
  std::exception_ptr raised_;
};

}  // namespace pebblewalk::python
