// Makes random values smaller for as long as they stay a counterexample, as QuickCheck does.
#pragma once

#include <absl/functional/function_ref.h>

#include "kernel/term.h"

namespace margay::counterexample {

// `still_fails` looks at `values` as they are.
void shrink(Terms& terms, TermList& values, absl::FunctionRef<bool()> still_fails);

}  // namespace margay::counterexample
