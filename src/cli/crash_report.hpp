#pragma once

#include <string>

#include "api/catalogue.hpp"

namespace pebblewalk::cli {

/// While one lives, a crash in the code of a user's algorithm is reported with its instance, and
/// the program exits as it does for any failure. Other crashes go as they would have.
class CrashReport {
 public:
  CrashReport(const std::string& program, const Catalogue& catalogue);
  CrashReport(const CrashReport&) = delete;
  CrashReport& operator=(const CrashReport&) = delete;
  ~CrashReport();
};

}  // namespace pebblewalk::cli
