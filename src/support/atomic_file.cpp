#include "support/atomic_file.hpp"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <atomic>
#include <cerrno>
#include <filesystem>
#include <iostream>
#include <optional>
#include <system_error>
#include <vector>

#include "pebblewalk/error.hpp"
#include "support/descriptor.hpp"

namespace pebblewalk {
namespace {

[[noreturn]] void cannot_write(const std::string& path, int code) {
  throw InputError("cannot write " + path + ": " + std::generic_category().message(code));
}

class DescriptorBuffer : public std::streambuf {
 public:
  explicit DescriptorBuffer(int descriptor) : descriptor_(descriptor) {
    setp(bytes_.data(), bytes_.data() + bytes_.size());
  }

  /// The errno of the first write that failed, or 0.
  [[nodiscard]] int error() const { return error_; }

 protected:
  int sync() override {
    for (const char* next = pbase(); next < pptr() && error_ == 0;) {
      const ssize_t written = ::write(descriptor_, next, pptr() - next);
      if (written >= 0) {
        next += written;
      } else if (errno != EINTR) {
        error_ = errno;
      }
    }
    setp(bytes_.data(), bytes_.data() + bytes_.size());
    return error_ == 0 ? 0 : -1;
  }

  int_type overflow(int_type byte) override {
    if (sync() != 0) return traits_type::eof();
    if (byte != traits_type::eof()) sputc(traits_type::to_char_type(byte));
    return traits_type::not_eof(byte);
  }

 private:
  int descriptor_;
  int error_ = 0;
  std::vector<char> bytes_ = std::vector<char>(std::size_t{1} << 16U);
};

void write_to(int descriptor, const std::string& path,
              const std::function<void(std::ostream&)>& write) {
  DescriptorBuffer buffer(descriptor);
  std::ostream out(&buffer);
  write(out);
  if (!out.flush()) cannot_write(path, buffer.error() == 0 ? EIO : buffer.error());
}

struct Destination {
  std::filesystem::path file;
  std::optional<struct stat> existing{};
  /// A device, a pipe, or an open descriptor such as /dev/stdout, which renaming would not reach.
  bool direct = false;
};

bool names_descriptor(const std::filesystem::path& file) {
  std::error_code ignored;
  const std::filesystem::path folder = std::filesystem::canonical(file.parent_path(), ignored);
  return folder == "/dev/fd" ||
         (folder.string().starts_with("/proc/") && folder.filename() == "fd");
}

Destination destination_of(const std::string& path) {
  Destination destination{path};
  if (struct stat status{}; ::stat(path.c_str(), &status) == 0) {
    if (S_ISDIR(status.st_mode)) cannot_write(path, EISDIR);
    if (::access(path.c_str(), W_OK) != 0) cannot_write(path, errno);
    destination.existing = status;
    destination.direct = !S_ISREG(status.st_mode);
  } else if (errno != ENOENT || !destination.file.has_filename()) {
    cannot_write(path, errno);
  }
  // One link at a time, since the last may lead to a file that does not exist yet.
  for (std::error_code ignored; std::filesystem::is_symlink(destination.file, ignored);) {
    destination.direct = destination.direct || names_descriptor(destination.file);
    if (destination.direct) break;
    destination.file =
        destination.file.parent_path() / std::filesystem::read_symlink(destination.file);
  }
  return destination;
}

/// A new file beside the destination, removed again unless it is committed.
class TemporaryFile {
 public:
  TemporaryFile(const Destination& destination, const std::string& path) : path_(path) {
    static std::atomic<unsigned> serial;
    const mode_t mode = destination.existing ? destination.existing->st_mode & 0777U : 0666U;
    do {
      name_ = destination.file.parent_path() /
              (".pebblewalk-" + std::to_string(::getpid()) + "-" + std::to_string(serial++));
      file_.reset(::open(name_.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, mode));
    } while (file_.get() < 0 && errno == EEXIST);
    if (file_.get() < 0) cannot_write(path, errno);
  }
  TemporaryFile(const TemporaryFile&) = delete;
  TemporaryFile& operator=(const TemporaryFile&) = delete;
  ~TemporaryFile() {
    if (!committed_) ::unlink(name_.c_str());
  }

  [[nodiscard]] int descriptor() const { return file_.get(); }

  void commit(const Destination& destination) {
    if (const auto& old = destination.existing) {
      // Only root may give a file away, and some file systems keep no modes; neither is a failure.
      std::ignore = ::fchown(file_.get(), old->st_uid, old->st_gid);
      std::ignore = ::fchmod(file_.get(), old->st_mode & 0777U);
    }
    if (::fsync(file_.get()) != 0 && errno != EINVAL) cannot_write(path_, errno);
    if (::rename(name_.c_str(), destination.file.c_str()) != 0) cannot_write(path_, errno);
    committed_ = true;
    // The new name is safe from a power cut only once its folder is. Some folders cannot be synced.
    const Descriptor folder(
        ::open((name_.parent_path() / ".").c_str(), O_RDONLY | O_DIRECTORY | O_CLOEXEC));
    if (folder.get() >= 0) std::ignore = ::fsync(folder.get());
  }

 private:
  std::string path_;
  std::filesystem::path name_;
  Descriptor file_;
  bool committed_ = false;
};

// Going through the program's own stream keeps its place in a file that the shell opened.
bool is_standard_output(const Destination& destination) {
  struct stat output{};
  return destination.direct && destination.existing && ::fstat(STDOUT_FILENO, &output) == 0 &&
         output.st_dev == destination.existing->st_dev &&
         output.st_ino == destination.existing->st_ino;
}

}  // namespace

void write_atomically(const std::string& path, const std::function<void(std::ostream&)>& write) {
  const Destination destination = path == "-" ? Destination{} : destination_of(path);
  if (path == "-" || is_standard_output(destination)) {
    write(std::cout);
    if (!std::cout.flush()) throw InputError("cannot write to standard output");
  } else if (destination.direct) {
    const Descriptor file(::open(path.c_str(), O_WRONLY | O_APPEND | O_CLOEXEC));
    if (file.get() < 0) cannot_write(path, errno);
    write_to(file.get(), path, write);
  } else {
    TemporaryFile temporary(destination, path);
    write_to(temporary.descriptor(), path, write);
    temporary.commit(destination);
  }
}

void require_writable(const std::string& path) {
  if (path == "-") return;
  const Destination destination = destination_of(path);
  if (!destination.direct) const TemporaryFile trial(destination, path);
}

std::optional<std::filesystem::path> replaced_file(const std::string& path) {
  if (path == "-") return std::nullopt;
  Destination destination = destination_of(path);
  if (destination.direct) return std::nullopt;
  return std::move(destination.file);
}

std::string error_of_saving(const std::function<void()>& save) {
  try {
    save();
  } catch (const InputError& error) {
    return error.what();
  }
  return {};
}

}  // namespace pebblewalk
