#include "python/caller.hpp"

#include <atomic>
#include <chrono>
#include <future>
#include <mutex>
#include <thread>

#include "support/system.hpp"

namespace pebblewalk::python {
namespace {

std::atomic<int> threads_at_work = 0;

}  // namespace

struct Caller::Mailbox {
  std::atomic<bool> is_interrupted = false;
  std::mutex mutex;
  /// The listener's method, and its text.
  std::vector<std::pair<const char*, std::string>> letters;
  std::string progress;

  void post(const char* method, const std::string& text) {
    const std::scoped_lock lock(mutex);
    letters.emplace_back(method, text);
  }
};

Caller::Caller(py::object listener)
    : listener_(std::move(listener)),
      disturbances_(listener_.attr("disturbances")),
      mailbox_(std::make_shared<Mailbox>()) {}

Feedback Caller::feedback() {
  return {.notes = [box = mailbox_](const std::string& text) { box->post("note", text); },
          .progress =
              [box = mailbox_](const std::string& text) {
                const std::scoped_lock lock(box->mutex);
                box->progress = text;
              },
          .news = [box = mailbox_](const std::string& text) { box->post("news", text); },
          .interrupted =
              [this, box = mailbox_, own_thread = thread_] {
                if (!box->is_interrupted && std::this_thread::get_id() == own_thread) attend();
                return box->is_interrupted.load();
              },
          .found = [box = mailbox_](const std::string& text) { box->post("found", text); }};
}

void Caller::tell(const char* method, const std::string& text) {
  mailbox_->post(method, text);
  if (std::this_thread::get_id() == thread_) attend();
}

void Caller::take_disturbance() {
  const py::object error = disturbances_[0];
  taken_ = PyList_GET_SIZE(disturbances_.ptr());
  mailbox_->is_interrupted = true;
  if (raised_) return;
  PyErr_SetObject(py::type::handle_of(error).ptr(), error.ptr());
  raised_ = std::make_exception_ptr(py::error_already_set());
}

void Caller::attend() {
  std::unique_lock lock(mailbox_->mutex);
  auto letters = std::exchange(mailbox_->letters, {});
  // It is given again and again, since the listener shows it only now and then.
  if (!raised_ && !mailbox_->progress.empty()) letters.emplace_back("progress", mailbox_->progress);
  lock.unlock();
  const Gil gil;
  try {
    if (PyErr_CheckSignals() != 0) throw py::error_already_set();
    for (const auto& [method, text] : letters) listener_.attr(method)(text_of(text));
  } catch (const py::error_already_set&) {
    if (!raised_) raised_ = std::current_exception();
    mailbox_->is_interrupted = true;
  }
  if (PyList_GET_SIZE(disturbances_.ptr()) > taken_) take_disturbance();
}

bool Caller::supervise(std::function<void()> work, bool may_leave) {
  constexpr std::chrono::milliseconds between_looks(50);
  int patience = 10;
  std::packaged_task<void()> task(std::move(work));
  std::future<void> result = task.get_future();
  const Gil gil;
  const py::gil_scoped_release released;
  ++threads_at_work;
  std::thread thread([task = std::move(task)]() mutable {
    task();
    --threads_at_work;
  });
  while (result.wait_for(between_looks) != std::future_status::ready) {
    attend();
    if (!raised_ || !may_leave || --patience > 0) continue;
    thread.detach();
    // It must not see static objects destroyed. Python has ended by then.
    skip_destructors_while(threads_at_work);
    return false;
  }
  thread.join();
  result.get();
  return true;
}

void Caller::finish() {
  feedback().progress("");
  attend();
  if (raised_) std::rethrow_exception(raised_);
}

}  // namespace pebblewalk::python
