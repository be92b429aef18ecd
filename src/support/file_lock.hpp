#pragma once

#include <filesystem>
#include <string>

#include "support/descriptor.hpp"

namespace pebblewalk {

/// Claims a file for this process, by a lock on FILE.lock beside it. The file itself will not do,
/// since each atomic write replaces it. The claim ends with the process, however that ends.
class FileLock {
 public:
  /// Throws InputError if another process has the claim. Where the file system has no locks, or
  /// the folder cannot be written, nothing is claimed.
  explicit FileLock(const std::string& path);
  FileLock(const FileLock&) = delete;
  FileLock& operator=(const FileLock&) = delete;
  ~FileLock();

 private:
  std::filesystem::path name_;
  Descriptor file_;
};

}  // namespace pebblewalk
