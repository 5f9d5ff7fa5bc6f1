// Bump allocation for the terms and clauses of one search. Nothing is freed singly, but the gaps
// between what is still in use can be handed out again.
#pragma once

#include <cstddef>
#include <memory>
#include <span>
#include <vector>

namespace margay {

class Arena {
 public:
  using Extent = std::span<const std::byte>;

  // Memory aligned for pointers. Destructors are never run.
  void* allocate(size_t bytes) {
    bytes = aligned(bytes);
    if (bytes > left_) move_on(bytes);
    void* memory = next_;
    next_ += bytes;
    left_ -= bytes;
    return memory;
  }

  template <typename T>
  std::span<const T> copy(std::span<const T> items) {
    if (items.empty()) return {};
    T* memory = static_cast<T*>(allocate(items.size_bytes()));
    std::uninitialized_copy(items.begin(), items.end(), memory);
    return {memory, items.size()};
  }

  // What has been allocated so far stays for good.
  void freeze();
  // Frees all that is neither frozen nor among `live`.
  void keep_only(std::vector<Extent> live);
  // Not counting what is frozen.
  size_t bytes_in_use() const { return handed_out_ - left_; }

 private:
  struct Release {
    void operator()(void* block) const { ::operator delete(block); }
  };

  static size_t aligned(size_t bytes) {
    return (bytes + alignof(void*) - 1) & ~(alignof(void*) - 1);
  }
  void move_on(size_t at_least);

  std::vector<std::unique_ptr<void, Release>> owned_;
  std::vector<std::span<std::byte>> blocks_;  // But for the frozen ones.
  std::vector<std::span<std::byte>> gaps_;
  std::byte* next_ = nullptr;
  size_t left_ = 0;
  size_t reserved_ = 0;
  size_t handed_out_ = 0;
};

}  // namespace margay
