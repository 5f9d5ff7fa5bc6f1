// Where a script can leave arguments to Lambdapi. What it infers goes to its unifier, which is slow
// on large terms, and takes no η-step that also needs a definition unfolded.
#pragma once

#include "certify/elaborate/elaboration.h"

namespace margay {

// Whether the lemma's proof is small, and needs no η-step to match its premises.
bool suits_inference(Terms& terms, const StatedLemma& lemma);

// Whether the formula, as problem.lp has it, may differ from its term by more than β.
bool may_need_eta(const Expression* formula);

// The λs that the step puts for its premises' variables.
TermList functions_put_in(const Step& step);

}  // namespace margay
