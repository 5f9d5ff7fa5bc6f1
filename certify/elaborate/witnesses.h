// Proves a block of existential quantifiers. Each ∃-introduction restates the rest of the formula,
// so a costly block is proved for an arbitrary predicate, and half by half.
#pragma once

#include "certify/elaborate/proof.h"

namespace margay {

// A proof of `formula`, which is ∃x̄. φ, from the proof `instance` of φ at `witnesses`.
Proof introduce_witnesses(Proofs& proofs, Term formula, TermSpan witnesses, Proof instance);

}  // namespace margay
