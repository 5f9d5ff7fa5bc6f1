// Prim: guesses the outermost logical symbol of a predicate variable. The constraint that the paper
// adds is solved at once, so each conclusion is an instance of the premise.
#pragma once

#include <span>

#include "calculus/context.h"

namespace margay {

// Each includes the ones before it.
enum class PrimitiveSet : uint8_t {
  kTruth,        // ⊤, ⊥, and the parameters themselves.
  kEquality,     // ¬, and (dis)equations with a parameter on one side.
  kConnectives,  // ∧ and ∨.
  kQuantifiers,  // ∀, ∃ and =, at each of the given types.
};

void primitive_substitution(Context& context, const Clause* clause, Term variable, PrimitiveSet set,
                            std::span<const Type> types, ClauseList& out);

}  // namespace margay
