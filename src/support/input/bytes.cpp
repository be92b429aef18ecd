#include "support/input/bytes.hpp"

#include <fcntl.h>
#include <fmt/core.h>

#define ZLIB_CONST
#include <zlib.h>

#include <cerrno>
#include <new>
#include <system_error>
#include <utility>

#include "pebblewalk/error.hpp"
#include "support/descriptor.hpp"
#include "support/input/foreign.hpp"
#include "support/input/limits.hpp"

namespace pebblewalk::io {
namespace {

constexpr std::size_t block_size = std::size_t{1} << 16U;

class FileBytes : public Bytes {
 public:
  FileBytes(const std::string& path, std::string name) : name_(std::move(name)) {
    file_.reset(path == "-" ? ::fcntl(STDIN_FILENO, F_DUPFD_CLOEXEC, 0)
                            : ::open(path.c_str(), O_RDONLY | O_CLOEXEC));
    if (file_.get() < 0) fail(errno);
  }

  std::string_view next() override {
    std::size_t size = 0;
    while (size < block_.size() && !ended_) {
      const ssize_t got = ::read(file_.get(), block_.data() + size, block_.size() - size);
      if (got < 0 && errno != EINTR) fail(errno);
      if (got > 0) size += got;
      ended_ = got == 0;
    }
    return {block_.data(), size};
  }

 private:
  [[noreturn]] void fail(int code) const {
    throw InputError("cannot read " + name_ + ": " + std::generic_category().message(code));
  }

  std::string name_;
  std::string block_ = std::string(block_size, '\0');
  Descriptor file_;
  bool ended_ = false;
};

class MemoryBytes : public Bytes {
 public:
  explicit MemoryBytes(std::string_view bytes) : left_(bytes) {}

  std::string_view next() override {
    const std::string_view block = left_.substr(0, block_size);
    left_.remove_prefix(block.size());
    return block;
  }

 private:
  std::string_view left_;
};

/// A stream whose first block can be seen before it is read.
class PeekedBytes : public Bytes {
 public:
  explicit PeekedBytes(std::unique_ptr<Bytes> bytes)
      : bytes_(std::move(bytes)), first_(bytes_->next()) {}

  [[nodiscard]] std::string_view first() const { return first_; }
  std::string_view next() override {
    return std::exchange(started_, true) ? bytes_->next() : first_;
  }

 private:
  std::unique_ptr<Bytes> bytes_;
  std::string_view first_;
  bool started_ = false;
};

class GzipBytes : public Bytes {
 public:
  GzipBytes(std::unique_ptr<Bytes> packed, std::string name)
      : packed_(std::move(packed)), name_(std::move(name)) {
    constexpr int expect_gzip_header = 16;
    if (inflateInit2(&stream_, MAX_WBITS + expect_gzip_header) != Z_OK) throw std::bad_alloc();
  }
  ~GzipBytes() override { inflateEnd(&stream_); }

  std::string_view next() override {
    stream_.next_out = reinterpret_cast<Bytef*>(block_.data());
    stream_.avail_out = block_size;
    while (stream_.avail_out > 0 && has_input()) step();
    const std::size_t size = block_size - stream_.avail_out;
    bytes_out_ += size;
    if (bytes_out_ > freely_unpacked_bytes && bytes_out_ / max_expansion > bytes_in_) {
      fail(fmt::format("unpacks to over {} MiB and over {} times its size, which is the limit",
                       freely_unpacked_bytes >> 20U, max_expansion));
    }
    return {block_.data(), size};
  }

 private:
  [[noreturn]] void fail(const std::string& cause) const {
    throw InputError(name_ + ": the gzip data " + cause);
  }

  bool has_input() {
    if (stream_.avail_in > 0) return true;
    const std::string_view block = packed_->next();
    if (block.empty() && in_member_) fail("stops short: the file is truncated");
    stream_.next_in = reinterpret_cast<const Bytef*>(block.data());
    stream_.avail_in = static_cast<uInt>(block.size());
    bytes_in_ += block.size();
    return !block.empty();
  }

  // A gzip file is any number of members, perhaps padded with zeros.
  void step() {
    if (!in_member_ && *stream_.next_in == 0) {
      ++stream_.next_in;
      --stream_.avail_in;
      return;
    }
    const int status = inflate(&stream_, Z_NO_FLUSH);
    if (status != Z_OK && status != Z_STREAM_END) {
      fail(fmt::format("is damaged ({})", stream_.msg == nullptr ? zError(status) : stream_.msg));
    }
    in_member_ = status == Z_OK;
    if (!in_member_) inflateReset(&stream_);
  }

  std::unique_ptr<Bytes> packed_;
  std::string name_;
  std::string block_ = std::string(block_size, '\0');
  z_stream stream_{};
  bool in_member_ = false;
  std::uint64_t bytes_in_ = 0;
  std::uint64_t bytes_out_ = 0;
};

}  // namespace

std::unique_ptr<Bytes> file_bytes(const std::string& path, const std::string& name) {
  return std::make_unique<FileBytes>(path, name);
}

std::unique_ptr<Bytes> memory_bytes(std::string_view bytes) {
  return std::make_unique<MemoryBytes>(bytes);
}

std::unique_ptr<Bytes> unpacked(std::unique_ptr<Bytes> bytes, const std::string& name) {
  auto peeked = std::make_unique<PeekedBytes>(std::move(bytes));
  if (peeked->first().starts_with("\x1F\x8B")) {
    peeked = std::make_unique<PeekedBytes>(std::make_unique<GzipBytes>(std::move(peeked), name));
  }
  refuse_foreign_bytes(peeked->first(), name);
  return peeked;
}

}  // namespace pebblewalk::io
