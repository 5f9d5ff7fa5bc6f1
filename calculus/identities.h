// The Boolean identities of Simp.
#pragma once

#include <cstdint>

#include "kernel/term.h"

namespace margay {

// What the operands of a connective ∘ look like. The one operand of ¬ counts as the last.
enum class Operands : uint8_t {
  kTrueFirst,     // ⊤ ∘ p
  kTrueLast,      // p ∘ ⊤
  kFalseFirst,    // ⊥ ∘ p
  kFalseLast,     // p ∘ ⊥
  kSame,          // p ∘ p
  kNegatedFirst,  // ¬p ∘ p
  kNegatedLast,   // p ∘ ¬p
  kVacuous,       // A quantifier whose variable does not occur.
};

// Names an identity by its left side.
struct Law {
  Logic connective = Logic::kNone;
  Operands operands = Operands::kSame;
};

// Its right side: ⊤, ⊥, p or ¬p.
enum class Outcome : uint8_t { kTop, kBottom, kOperand, kNegated };
Outcome outcome_of(Law law);

struct Identity {
  Term result = nullptr;  // Null if no identity applies.
  Law law;
  // What the law is taken at, where not null.
  Type type = nullptr;
  Term operand = nullptr;
};

// The identity that applies at the root of `term`, which may have loose indices.
Identity find_identity(Terms& terms, Term term);

}  // namespace margay
