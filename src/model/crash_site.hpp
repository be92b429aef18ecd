#pragma once

#include "pebblewalk/algorithm.hpp"

namespace pebblewalk {

/// While one lives, this thread runs a user's code on this instance. A signal handler can then say
/// where that code crashed. It does nothing for a built-in algorithm.
class CrashSite {
 public:
  /// Refers to all its arguments. `its_delay` may change meanwhile.
  CrashSite(const Definition& its_definition, const Setting& its_setting, const char* its_code,
            const Round* its_delay = nullptr)
      : definition(its_definition), setting(its_setting), code(its_code), delay(its_delay) {
    if (!definition.hooks) enter();
  }
  CrashSite(const CrashSite&) = delete;
  CrashSite& operator=(const CrashSite&) = delete;
  ~CrashSite() {
    if (!definition.hooks) leave();
  }

  /// This thread's innermost one, or null.
  static const CrashSite* current();
  /// From now on, each thread calls `prepare` before it enters its first one.
  static void prepare_threads_by(void (*prepare)());

  const Definition& definition;
  const Setting& setting;
  /// Such as "the oracle".
  const char* code;
  const Round* delay;

 private:
  void enter();
  void leave();

  const CrashSite* outer_ = nullptr;
};

}  // namespace pebblewalk
