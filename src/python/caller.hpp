#pragma once

#include <exception>
#include <functional>
#include <memory>

#include "python/objects.hpp"
#include "support/feedback.hpp"

namespace pebblewalk::python {

/// The Python thread that has called a command. Only it passes on feedback, and runs Python's
/// signal handlers. If either raises, as on Ctrl-C, the work is told to end.
class Caller {
 public:
  /// `listener` has the methods `note`, `news` and `progress`.
  explicit Caller(py::object listener);

  /// Any thread may use it. If this thread does the work, it attends to its own duties meanwhile.
  [[nodiscard]] Feedback feedback();

  /// Does `work` on another thread, while this one waits without the GIL.
  void wait_for(const std::function<void()>& work) { supervise(work, false); }
  /// The same for work that owns all that it uses. Some of it never polls, such as reading a file.
  /// So half a second after it was told to end, it is left to end by itself.
  void wait_for_or_leave(std::function<void()> work) { supervise(std::move(work), true); }

  /// Passes on the last feedback, and throws what was raised meanwhile, if anything.
  void finish();

 private:
  struct Mailbox;

  void attend();
  void supervise(std::function<void()> work, bool may_leave);

  py::object listener_;
  std::shared_ptr<Mailbox> mailbox_;
  std::exception_ptr raised_;
};

}  // namespace pebblewalk::python
