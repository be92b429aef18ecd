#pragma once

#include <array>
#include <cstddef>
#include <new>

namespace pebblewalk::detail {

/// Memory for the frames of helpers. Each thread keeps some freed ones, so that a call seldom
/// allocates. Every frame is a block of its own, so any thread may free it.
class FramePool {
 public:
  [[gnu::always_inline]] static void* take(std::size_t size) {
    if (size >= max_size || shelf_for(size).first == nullptr) [[unlikely]] {
      return ::operator new((size / step * step) + step);
    }
    Shelf& shelf = shelf_for(size);
    Block* const block = shelf.first;
    shelf.first = block->next;
    ++shelf.room;
    return block;
  }

  [[gnu::always_inline]] static void give(void* frame, std::size_t size) noexcept {
    if (size >= max_size || shelf_for(size).room == 0) [[unlikely]] {
      release(frame);
      return;
    }
    Shelf& shelf = shelf_for(size);
    shelf.first = new (frame) Block{shelf.first};
    --shelf.room;
  }

 private:
  static constexpr std::size_t step = 8;
  static constexpr std::size_t max_size = 1024;
  static constexpr std::size_t max_kept = 256;

  struct Block {
    Block* next;
  };
  struct Shelf {
    Block* first;
    std::size_t room;
  };

  /// The shelves have room only while this lives, so nothing is left on them when a thread ends.
  struct Keeper {
    Keeper() {
      for (std::size_t size = 0; size < max_size; size += step) shelf_for(size).room = max_kept;
    }
    Keeper(const Keeper&) = delete;
    Keeper& operator=(const Keeper&) = delete;
    ~Keeper() {
      for (std::size_t size = 0; size < max_size; size += step) {
        while (shelf_for(size).first != nullptr) ::operator delete(take(size));
        shelf_for(size).room = 0;
      }
    }
  };

  [[gnu::always_inline]] static Shelf& shelf_for(std::size_t size) {
    static thread_local constinit std::array<Shelf, max_size / step> shelves{};
    return shelves[size / step];
  }

  [[gnu::noinline]] static void release(void* frame) noexcept {
    static thread_local constinit bool has_keeper = false;
    if (!has_keeper) {
      has_keeper = true;
      static thread_local const Keeper keeper;
    }
    ::operator delete(frame);
  }
};

}  // namespace pebblewalk::detail
