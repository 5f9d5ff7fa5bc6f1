// A stack that is reserved at once counts in full against a limit on virtual memory, in every
// worker. The kernel's own growing stacks stop at `ulimit -s`, and crash where memory runs out. So
// this one lies far from all other mappings, and a fault just below it maps some more.
#include "prover/cli/large_stack.h"

#include <pthread.h>
#include <sys/mman.h>

#include <array>
#include <cerrno>
#include <csignal>
#include <cstdint>
#include <exception>
#include <new>

namespace margay {
namespace {

constexpr size_t kLargeStackBytes = size_t{1} << 30;
constexpr size_t kStackStepBytes = size_t{2} << 20;  // More than any one frame.

#ifdef __SANITIZE_ADDRESS__
constexpr bool kStackCanGrow = false;  // AddressSanitizer handles the faults itself.
#else
constexpr bool kStackCanGrow = true;
#endif

class GrowingStack {
 public:
  GrowingStack() {
    // Programs, libraries and heaps lie near one end of the address space or the other.
    const uintptr_t middle = reinterpret_cast<uintptr_t>(this) / 2 & ~(kStackStepBytes - 1);
    // NOLINTNEXTLINE(performance-no-int-to-ptr): an address to ask for, not an object.
    bottom_ = reinterpret_cast<char*>(middle);
    mapped_from_ = top();
    if (kStackCanGrow) grow_to(top() - 1);
  }
  ~GrowingStack() {
    if (exists()) munmap(mapped_from_, top() - mapped_from_);
  }
  GrowingStack(const GrowingStack&) = delete;
  GrowingStack& operator=(const GrowingStack&) = delete;

  bool exists() const { return mapped_from_ != top(); }
  char* bottom() const { return bottom_; }

  // For the thread that runs on this stack to call first.
  void grow_on_faults() {
    const stack_t handler_stack{.ss_sp = handler_stack_.data(), .ss_size = handler_stack_.size()};
    sigaltstack(&handler_stack, nullptr);
    struct sigaction action {};
    action.sa_sigaction = on_fault;
    action.sa_flags = SA_SIGINFO | SA_ONSTACK;
    sigaction(SIGSEGV, &action, nullptr);
    sigset_t fault;
    sigemptyset(&fault);
    sigaddset(&fault, SIGSEGV);
    pthread_sigmask(SIG_UNBLOCK, &fault, nullptr);
  }

 private:
  char* top() const { return bottom_ + kLargeStackBytes; }

  static void on_fault(int /*signal*/, siginfo_t* fault, void* /*context*/) {
    const int interrupted_errno = errno;
    stack_t handler_stack{};
    sigaltstack(nullptr, &handler_stack);
    auto* stack = static_cast<GrowingStack*>(handler_stack.ss_sp);
    const bool is_ours =
        (handler_stack.ss_flags & SS_ONSTACK) != 0 && fault->si_code == SEGV_MAPERR;
    if (!is_ours || !stack->grow_to(static_cast<char*>(fault->si_addr))) {
      std::signal(SIGSEGV, SIG_DFL);
      std::raise(SIGSEGV);
    }
    errno = interrupted_errno;
  }

  bool grow_to(const char* address) {
    if (address < bottom_ || address >= mapped_from_) return false;
    char* const start = bottom_ + (address - bottom_) / kStackStepBytes * kStackStepBytes;
    const size_t bytes = mapped_from_ - start;
    while (true) {
      void* const memory = mmap(start, bytes, PROT_READ | PROT_WRITE,
                                MAP_PRIVATE | MAP_ANONYMOUS | MAP_STACK, -1, 0);
      if (memory == start) break;
      if (memory != MAP_FAILED) {  // Something else lies there.
        munmap(memory, bytes);
        return false;
      }
      const std::new_handler make_room = std::get_new_handler();
      if (make_room == nullptr) return false;
      make_room();
    }
    mapped_from_ = start;
    return true;
  }

  // The first member, so that the handler finds the object from its own stack.
  std::array<char, size_t{64} << 10> handler_stack_;
  char* bottom_;
  char* mapped_from_;
};

struct StackedCall {
  absl::FunctionRef<void()> function;
  GrowingStack stack;
  std::exception_ptr exception;
};

void* make_stacked_call(void* argument) {
  auto& call = *static_cast<StackedCall*>(argument);
  if (call.stack.exists()) call.stack.grow_on_faults();
  try {
    call.function();
  } catch (...) {
    call.exception = std::current_exception();
  }
  return nullptr;
}

}  // namespace

void on_large_stack(absl::FunctionRef<void()> function) {
  StackedCall call{function};
  pthread_attr_t attributes;
  pthread_attr_init(&attributes);
  if (call.stack.exists()) {
    pthread_attr_setstack(&attributes, call.stack.bottom(), kLargeStackBytes);
  } else {
    pthread_attr_setstacksize(&attributes, kLargeStackBytes);
    pthread_attr_setguardsize(&attributes, kStackStepBytes);
  }
  struct sigaction earlier_action {};
  sigaction(SIGSEGV, nullptr, &earlier_action);
  pthread_t thread{};
  const int error = pthread_create(&thread, &attributes, make_stacked_call, &call);
  pthread_attr_destroy(&attributes);
  if (error != 0) throw std::bad_alloc();
  pthread_join(thread, nullptr);
  sigaction(SIGSEGV, &earlier_action, nullptr);
  if (call.exception) std::rethrow_exception(call.exception);
}

}  // namespace margay
