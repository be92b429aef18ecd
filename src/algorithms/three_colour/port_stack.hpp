#pragma once

#include <cstdint>
#include <memory>
#include <utility>

#include "pebblewalk/basics.hpp"

namespace pebblewalk::three_colour_parts {

/// An immutable stack of ports. Copies share their cells, so handing it from one routine to the
/// next costs the same however long the path is.
class PortStack {
 public:
  /// The cells never change, and `==` compares all their ports.
  using PebblewalkExactEquality = PortStack;

  PortStack() = default;
  PortStack(const PortStack&) = default;
  PortStack(PortStack&&) noexcept = default;
  PortStack& operator=(PortStack other) noexcept {
    top_.swap(other.top_);
    return *this;
  }
  ~PortStack() {
    if (top_) release();
  }

  [[nodiscard]] std::int64_t size() const { return top_ ? top_->size : 0; }
  [[nodiscard]] Port top() const { return top_->port; }
  [[nodiscard]] PortStack popped() const { return PortStack(top_->below); }
  /// No path of the oracle's has n edges. Forgetting ports past that keeps the state finite, so
  /// that an agent led in a circle by other pebbles is proven never to terminate.
  [[nodiscard]] PortStack pushed(Port port, std::int64_t n) const {
    if (size() >= n) return *this;
    return PortStack(std::make_shared<const Cell>(Cell{port, size() + 1, top_}));
  }

  bool operator==(const PortStack& other) const {
    if (size() != other.size()) return false;
    const Cell* theirs = other.top_.get();
    for (const Cell* ours = top_.get(); ours != theirs; ours = ours->below.get()) {
      if (ours->port != theirs->port) return false;
      theirs = theirs->below.get();
    }
    return true;
  }

 private:
  struct Cell {
    Port port;
    std::int64_t size;
    std::shared_ptr<const Cell> below;
  };

  explicit PortStack(std::shared_ptr<const Cell> top) : top_(std::move(top)) {}

  /// Frees cell by cell: the default would recurse as deep as the stack is high.
  [[gnu::noinline]] void release() {
    while (top_.use_count() == 1) top_ = std::shared_ptr<const Cell>(top_->below);
    top_.reset();
  }

  std::shared_ptr<const Cell> top_;
};

}  // namespace pebblewalk::three_colour_parts
