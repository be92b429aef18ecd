#include "model/crash_site.hpp"

#include <atomic>
#include <utility>

namespace pebblewalk {
namespace {

std::atomic<void (*)()> prepare_thread = nullptr;
thread_local bool thread_is_prepared = false;
thread_local const CrashSite* innermost_site = nullptr;

}  // namespace

const CrashSite* CrashSite::current() { return innermost_site; }

void CrashSite::prepare_threads_by(void (*prepare)()) { prepare_thread = prepare; }

void CrashSite::enter() {
  if (const auto prepare = prepare_thread.load(); prepare != nullptr && !thread_is_prepared) {
    thread_is_prepared = true;
    prepare();
  }
  outer_ = std::exchange(innermost_site, this);
}

void CrashSite::leave() { innermost_site = outer_; }

}  // namespace pebblewalk
