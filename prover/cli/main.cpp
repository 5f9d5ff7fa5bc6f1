#include <new>
#include <string>
#include <vector>

#include "prover/cli/run.h"

#ifdef MARGAY_USES_MIMALLOC
#include <mimalloc.h>

// mimalloc's own operator new aborts when memory runs out, where we want to report MemoryOut.
void* operator new(size_t bytes) {
  while (true) {
    if (void* memory = mi_malloc(bytes)) return memory;
    const std::new_handler handler = std::get_new_handler();
    if (handler == nullptr) throw std::bad_alloc();
    handler();
  }
}
void* operator new[](size_t bytes) { return operator new(bytes); }
void operator delete(void* memory) noexcept { mi_free(memory); }
void operator delete[](void* memory) noexcept { mi_free(memory); }
void operator delete(void* memory, size_t /*bytes*/) noexcept { mi_free(memory); }
void operator delete[](void* memory, size_t /*bytes*/) noexcept { mi_free(memory); }
#endif

int main(int argc, char** argv) {
#ifdef MARGAY_USES_MIMALLOC
  // With huge pages, a search of gigabytes takes fewer faults, and is gone at once when killed.
  mi_option_set_default(mi_option_large_os_pages, 1);
  mi_option_set_default(mi_option_eager_commit_delay, 0);  // From the first segment on.
#endif
  return margay::run_margay(std::vector<std::string>(argv + 1, argv + argc));
}
