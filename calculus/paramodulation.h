// Para and Fac. Their unification constraints are solved before the conclusion is built, as far as
// the unifier goes, and both are restricted by the term ordering as in superposition.
#pragma once

#include <span>

#include "calculus/parent.h"

namespace margay {

// Para, from the left side of each of `sources` into every occurrence of `subterm` in each of
// `targets`. All sources have the same left side, so that one unification serves every pair.
void paramodulate(Context& context, std::span<const Focus> sources, Term subterm,
                  std::span<const Focus> targets, ClauseList& out);

// Para between atoms, with the Triv that follows: resolution. The literals in each span are the
// same. A flexible atom also resolves with an equation, and with its own polarity by way of ¬.
void resolve_literals(Context& context, std::span<const Focus> firsts,
                      std::span<const Focus> seconds, ClauseList& out);

// Fac: merges the literal in focus into the literal `other` of the same clause. A flexible atom
// also merges into an equation, and into the opposite polarity by way of ¬.
void factor(Context& context, const Focus& focus, uint32_t other, ClauseList& out);

}  // namespace margay
