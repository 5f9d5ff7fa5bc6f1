#include "prover/cli/large_stack.h"

#include <pthread.h>
#include <sys/resource.h>

#include <algorithm>
#include <exception>
#include <new>

namespace margay {
namespace {

constexpr size_t kLargeStackBytes = size_t{1} << 30;
constexpr size_t kStackGuardBytes = size_t{1} << 20;  // More than any one frame.

struct StackedCall {
  absl::FunctionRef<void()> function;
  std::exception_ptr exception;
};

void* make_stacked_call(void* argument) {
  auto& call = *static_cast<StackedCall*>(argument);
  try {
    call.function();
  } catch (...) {
    call.exception = std::current_exception();
  }
  return nullptr;
}

// Under `ulimit -v` even untouched pages count, so most of such a limit is left for the heap.
size_t affordable_stack_bytes() {
  size_t bytes = kLargeStackBytes;
  for (const auto resource : {RLIMIT_AS, RLIMIT_DATA}) {
    rlimit limit{};
    if (getrlimit(resource, &limit) == 0) bytes = std::min<size_t>(bytes, limit.rlim_cur / 4);
  }
  return bytes;
}

}  // namespace

void on_large_stack(absl::FunctionRef<void()> function) {
  pthread_attr_t attributes;
  pthread_attr_init(&attributes);
  pthread_attr_setstacksize(&attributes, affordable_stack_bytes());
  pthread_attr_setguardsize(&attributes, kStackGuardBytes);
  StackedCall call{function};
  pthread_t thread{};
  const int error = pthread_create(&thread, &attributes, make_stacked_call, &call);
  pthread_attr_destroy(&attributes);
  if (error != 0) throw std::bad_alloc();
  pthread_join(thread, nullptr);
  if (call.exception) std::rethrow_exception(call.exception);
}

}  // namespace margay
