// Induction principles, recognised by their shape: those of declared datatypes, and those that
// another system's export has among its premises.
#pragma once

#include <optional>
#include <vector>

#include "calculus/context.h"

namespace margay {

// The clause ¬case₁ ∨ … ∨ ¬guard₁ ∨ … ∨ P x̄, where only the cases mention predicate variables.
struct Principle {
  const Clause* clause = nullptr;
  Term conclusion = nullptr;
  TermList cases;
  LiteralList guards;
  TermList siblings;  // The predicate variables besides P.
  // The heads that the cases conclude P of, if each is applied to all its own variables.
  TermList constructors;

  Term predicate() const { return conclusion->head(); }
  TermSpan subjects() const { return conclusion->arguments(); }
};

// `formula` is the unit clause of a premise.
std::optional<Principle> principle_in(Context& context, const Clause* formula);

// X = c ∨ (∃y z. X = d y z) ∨ …, from a principle with constructors. Those without arguments come
// first.
const Clause* exhaustion_by(Context& context, const Principle& principle);

// A variable for each argument of `constructor`, numbered from `first_index`.
TermList fields_of(Terms& terms, Term constructor, uint32_t first_index);

}  // namespace margay
