// Reading, searching, printing and checking all recurse as deep as terms are nested.
#pragma once

#include <absl/functional/function_ref.h>

namespace margay {

// Calls `function` on a stack that can grow to 1 GB. Only the part that has been used takes memory
// or addresses. Where it cannot grow, the new-handler is called as for any other allocation.
// A process that `function` forks inherits the stack. Exceptions are passed on.
void on_large_stack(absl::FunctionRef<void()> function);

}  // namespace margay
