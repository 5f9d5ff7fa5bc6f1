#include "prover/cli/heap/heap.h"

#include <new>

#if defined(MARGAY_USES_MIMALLOC)
#include <mimalloc.h>

void margay::configure_heap() {
  // With huge pages, a search of gigabytes takes fewer faults, and is gone at once when killed.
  mi_option_set_default(mi_option_large_os_pages, 1);
  mi_option_set_default(mi_option_eager_commit_delay, 0);  // From the first segment on.
}

namespace {

void* allocate_block(size_t bytes) { return mi_malloc(bytes); }
void release_block(void* block) { mi_free(block); }

}  // namespace
#elif defined(MARGAY_USES_QUICK_HEAP)
#include "prover/cli/quick_heap.h"

void margay::configure_heap() { QuickHeap::configure_malloc(); }

namespace {

constinit thread_local margay::QuickHeap heap;  // operator new has no argument to get it by.

void* allocate_block(size_t bytes) { return heap.allocate(bytes); }
void release_block(void* block) { heap.release(block); }

}  // namespace
#endif

#if defined(MARGAY_USES_MIMALLOC) || defined(MARGAY_USES_QUICK_HEAP)
// mimalloc's own operator new aborts when memory runs out, where we want to report MemoryOut.
void* operator new(size_t bytes) {
  while (true) {
    if (void* memory = allocate_block(bytes)) return memory;
    const std::new_handler handler = std::get_new_handler();
    if (handler == nullptr) throw std::bad_alloc();
    handler();
  }
}
void* operator new[](size_t bytes) { return operator new(bytes); }
void operator delete(void* memory) noexcept { release_block(memory); }
void operator delete[](void* memory) noexcept { release_block(memory); }
void operator delete(void* memory, size_t /*bytes*/) noexcept { release_block(memory); }
void operator delete[](void* memory, size_t /*bytes*/) noexcept { release_block(memory); }
#else
void margay::configure_heap() {}  // The sanitizers bring their own.
#endif
