// The Boolean identities of Simp. Each names the lemma of stdlib-lp/rules.lp that proves it.
#pragma once

#include <string_view>

#include "kernel/term.h"

namespace margay {

struct Identity {
  Term result = nullptr;  // Null if no identity applies.
  std::string_view lemma;
  // The arguments of the lemma, where not null.
  Type type = nullptr;
  Term operand = nullptr;
};

// The identity that applies at the root of `term`, which may have loose indices.
Identity find_identity(Terms& terms, Term term);

}  // namespace margay
