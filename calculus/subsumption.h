// CS, and the three rules that delete a literal by matching: PSR, NSR and SR (subsumption
// resolution, of which NSR is the case of a negative unit).
#pragma once

#include "calculus/context.h"

namespace margay {

struct Subsumption {
  bool subsumed = false;
  const Clause* shortened = nullptr;  // If not subsumed: the clause less a literal, or null.

  explicit operator bool() const { return subsumed || shortened != nullptr; }
};

// What `general` does to `clause`: CS, or else, if `may_shorten`, SR or NSR. It may give up on a
// hard instance, as the problem is NP-complete.
Subsumption subsume(Context& context, const Clause* general, const Clause* clause,
                    bool may_shorten = true);

// If the sides of an equation in `clause` differ only at one position, by an instance of the
// positive unit equation: PSR for a negative one, CS for a positive one.
Subsumption simplify_reflect(Context& context, const Clause* unit, const Clause* clause,
                             uint32_t index);

// Steps from an equation to its only pair of differing arguments. False if there is none such.
bool descend_to_difference(Literal& equation);

}  // namespace margay
