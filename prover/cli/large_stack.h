// Reading, searching, printing and checking all recurse as deep as terms are nested.
#pragma once

#include <absl/functional/function_ref.h>

namespace margay {

// Calls `function` on a stack of 1 GB, of which only the part in use takes memory. A process that
// it forks inherits the stack. Exceptions are passed on.
void on_large_stack(absl::FunctionRef<void()> function);

}  // namespace margay
