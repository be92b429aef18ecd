#pragma once

#include <memory>
#include <string>
#include <string_view>

namespace pebblewalk::io {

/// A stream of bytes, a block at a time.
class Bytes {
 public:
  Bytes() = default;
  Bytes(const Bytes&) = delete;
  Bytes& operator=(const Bytes&) = delete;
  virtual ~Bytes() = default;

  /// The next block, valid until the next call. Only the last is short, and after it all are empty.
  virtual std::string_view next() = 0;
};

/// `name` is for messages. "-" is standard input.
std::unique_ptr<Bytes> file_bytes(const std::string& path, const std::string& name);
/// `bytes` must outlive the stream.
std::unique_ptr<Bytes> memory_bytes(std::string_view bytes);

/// Unpacks `bytes` if they are gzip data. Throws InputError on a known kind of file that is no
/// text.
std::unique_ptr<Bytes> unpacked(std::unique_ptr<Bytes> bytes, const std::string& name);

}  // namespace pebblewalk::io
