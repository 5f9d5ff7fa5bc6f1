// The static binary's allocator. A search makes and frees small blocks at a rate that glibc's
// malloc cannot match, and is slowed by page faults unless its heap lies on huge pages. So small
// blocks are kept in a list for each size, and all memory that malloc gives is marked for huge
// pages.
#pragma once

#include <malloc.h>
#include <sys/mman.h>
#include <unistd.h>

#include <array>
#include <cstddef>
#include <cstdint>
#include <cstdlib>
#include <cstring>

namespace margay {

// For one thread, which may also release what another has allocated. Small blocks are reused, and
// never given back.
class QuickHeap {
 public:
  // One arena, since each further one reserves 64 MB of addresses. It grows and shrinks in large
  // steps, which huge pages need.
  static void configure_malloc() {
    mallopt(M_ARENA_MAX, 1);
    mallopt(M_TOP_PAD, 32 << 20);
    mallopt(M_TRIM_THRESHOLD, 64 << 20);
    mallopt(M_MMAP_THRESHOLD, kSmallestMapping);
  }

  // Null if there is no memory.
  void* allocate(size_t bytes) {
    if (bytes > kLargestSmallBlock) return allocate_large(bytes);
    const size_t units = (bytes + kTagBytes + kUnit - 1) / kUnit;
    void* const block = free_[units];
    if (block == nullptr) return carve(units);
    std::memcpy(&free_[units], block, sizeof block);
    return block;
  }

  void release(void* block) {
    if (block == nullptr) return;
    const size_t units = tag_of(block);
    if (units == kLarge) return std::free(static_cast<std::byte*>(block) - kUnit);
    std::memcpy(block, &free_[units], sizeof block);
    free_[units] = block;
  }

 private:
  static constexpr size_t kUnit = alignof(std::max_align_t);
  static constexpr size_t kTagBytes = sizeof(size_t);
  static constexpr size_t kLarge = 0;
  static constexpr size_t kMostUnits = 64;
  static constexpr size_t kLargestSmallBlock = kMostUnits * kUnit - kTagBytes;
  static constexpr size_t kSlabBytes = size_t{64} << 10;
  static constexpr size_t kSmallestMapping = size_t{32} << 20;

  // The word before a block: its size in units, or kLarge.
  static size_t& tag_of(void* block) { return static_cast<size_t*>(block)[-1]; }

  void* carve(size_t units) {
    if (units * kUnit > slab_left_) {
      auto* const slab = static_cast<std::byte*>(from_malloc(kUnit + kSlabBytes));
      if (slab == nullptr) return nullptr;
      slab_next_ = slab + kUnit;
      slab_left_ = kSlabBytes;
    }
    void* const block = slab_next_;
    slab_next_ += units * kUnit;
    slab_left_ -= units * kUnit;
    tag_of(block) = units;
    return block;
  }

  void* allocate_large(size_t bytes) {
    auto* const memory =
        bytes > PTRDIFF_MAX ? nullptr : static_cast<std::byte*>(from_malloc(kUnit + bytes));
    if (memory == nullptr) return nullptr;
    tag_of(memory + kUnit) = kLarge;
    return memory + kUnit;
  }

  void* from_malloc(size_t bytes) {
    auto* const old_end = static_cast<std::byte*>(sbrk(0));
    auto* const memory = static_cast<std::byte*>(std::malloc(bytes));
    auto* const new_end = static_cast<std::byte*>(sbrk(0));
    if (new_end > old_end) {
      ask_for_huge_pages(old_end, new_end - old_end);
    } else if (memory != nullptr && bytes >= kSmallestMapping) {
      ask_for_huge_pages(memory, bytes);
    }
    return memory;
  }

  static void ask_for_huge_pages(std::byte* start, size_t bytes) {
    const size_t into_page = reinterpret_cast<uintptr_t>(start) % sysconf(_SC_PAGESIZE);
    madvise(start - into_page, bytes + into_page, MADV_HUGEPAGE);
  }

  std::array<void*, kMostUnits + 1> free_{};  // By units. A free block starts with the next.
  std::byte* slab_next_ = nullptr;
  size_t slab_left_ = 0;
};

}  // namespace margay
