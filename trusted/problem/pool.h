// Memory for many small things that all live equally long.
#pragma once

#include <algorithm>
#include <cstddef>
#include <memory>
#include <string_view>
#include <utility>
#include <vector>

namespace margay {

class Pool {
 public:
  // Aligned for pointers. Destructors are never run.
  void* allocate(size_t bytes) {
    bytes = (bytes + alignof(void*) - 1) & ~(alignof(void*) - 1);
    if (bytes > left_) {
      left_ = std::max(bytes, kSmallestBlock << std::min<size_t>(blocks_.size(), 7));
      next_ = blocks_.emplace_back(std::make_unique_for_overwrite<std::byte[]>(left_)).get();
    }
    left_ -= bytes;
    return std::exchange(next_, next_ + bytes);
  }

  std::string_view copy(std::string_view text) {
    char* kept = static_cast<char*>(allocate(text.size()));
    std::ranges::copy(text, kept);
    return {kept, text.size()};
  }

 private:
  static constexpr size_t kSmallestBlock = size_t{32} << 10;

  std::vector<std::unique_ptr<std::byte[]>> blocks_;
  std::byte* next_ = nullptr;
  size_t left_ = 0;
};

}  // namespace margay
