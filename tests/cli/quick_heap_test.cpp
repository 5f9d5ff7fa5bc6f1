// Only the static binary uses this allocator, and the other tests do not run that one.
#include "prover/cli/quick_heap.h"

#include <doctest/doctest.h>

#include <algorithm>
#include <optional>
#include <random>
#include <span>
#include <string>
#include <vector>

#include "prover/portfolio/child.h"

namespace margay {
namespace {

// Each block is filled with the number of its slot, and must keep it.
std::string first_fault_of_quick_heap() {
  QuickHeap heap;
  std::mt19937 engine(1);
  std::vector<std::span<uint8_t>> slots(256);
  for (size_t round = 0; round < 20'000; ++round) {
    const auto mark = static_cast<uint8_t>(engine());
    std::span<uint8_t>& slot = slots[mark];
    if (std::ranges::count(slot, mark) != std::ssize(slot)) return "a block was overwritten";
    heap.release(slot.data());
    const size_t bytes = round % 1100;  // Every small size, and the first large ones.
    slot = {static_cast<uint8_t*>(heap.allocate(bytes)), bytes};
    if (reinterpret_cast<uintptr_t>(slot.data()) % alignof(std::max_align_t) != 0) {
      return "a block is not aligned";
    }
    std::ranges::fill(slot, mark);
  }
  void* const block = heap.allocate(100);
  heap.release(block);
  if (heap.allocate(100) != block) return "a block is not reused";
  return heap.allocate(SIZE_MAX - 1) == nullptr ? "none" : "an impossible size was granted";
}

TEST_CASE("the quick heap's blocks are aligned, apart and reused") {
  // In a process of its own, since the heap gives nothing back.
  Child child([](const Reply& reply) { reply.send(first_fault_of_quick_heap()); });
  std::optional<Fate> fate;
  while (!fate) fate = child.receive();
  CHECK(fate->text == "none");
}

}  // namespace
}  // namespace margay
