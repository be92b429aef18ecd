#include "support/file_lock.hpp"

#include <fcntl.h>
#include <sys/file.h>
#include <sys/stat.h>

#include <cerrno>

#include "pebblewalk/error.hpp"
#include "support/atomic_file.hpp"

namespace pebblewalk {

FileLock::FileLock(const std::string& path) {
  const auto target = replaced_file(path);
  if (!target) return;
  name_ = target->string() + ".lock";
  for (;;) {
    file_.reset(::open(name_.c_str(), O_RDWR | O_CREAT | O_CLOEXEC, 0666));
    if (file_.get() < 0) return;
    if (::flock(file_.get(), LOCK_EX | LOCK_NB) != 0) {
      if (errno != EWOULDBLOCK) return;
      throw InputError(path + " is in use by another job; wait for that, or name another file");
    }
    // The last holder may have removed the lock file since it was opened.
    struct stat held{};
    struct stat named{};
    if (::fstat(file_.get(), &held) != 0) return;
    if (::stat(name_.c_str(), &named) == 0 && named.st_ino == held.st_ino) return;
  }
}

FileLock::~FileLock() {
  // One with contents is somebody's own file, which happens to have this name.
  if (struct stat held{}; ::fstat(file_.get(), &held) == 0 && held.st_size == 0) {
    ::unlink(name_.c_str());
  }
}

}  // namespace pebblewalk
