// Bump allocation for the terms and clauses of one search, which all die together.
#pragma once

#include <algorithm>
#include <cstddef>
#include <memory>
#include <span>
#include <vector>

namespace margay {

class Arena {
 public:
  // Memory aligned for pointers. Destructors are never run.
  void* allocate(size_t bytes) {
    bytes = (bytes + alignof(void*) - 1) & ~(alignof(void*) - 1);
    if (bytes > left_) grow(bytes);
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

 private:
  static constexpr size_t kSmallestBlock = size_t{32} << 10;
  static constexpr size_t kLargestBlock = size_t{4} << 20;

  struct Release {
    void operator()(void* block) const { ::operator delete(block); }
  };

  void grow(size_t at_least) {
    left_ = std::max(at_least, std::clamp(reserved_, kSmallestBlock, kLargestBlock));
    blocks_.emplace_back(::operator new(left_));
    next_ = static_cast<std::byte*>(blocks_.back().get());
    reserved_ += left_;
  }

  std::vector<std::unique_ptr<void, Release>> blocks_;
  std::byte* next_ = nullptr;
  size_t left_ = 0;
  size_t reserved_ = 0;
};

}  // namespace margay
