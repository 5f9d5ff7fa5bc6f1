// What a formula demands of one of its variables, as clauses that keep their inner quantifiers.
#pragma once

#include <vector>

#include "kernel/clause.h"

namespace margay {

// ∀ variables. ⋁ literals
struct Demand {
  TermList variables;
  LiteralList literals;
};

// Consequences of `wanted` that mention the free variable `unknown`, with it as near to the top as
// connectives and universal quantifiers allow. Their variables are numbered from `first_fresh`.
std::vector<Demand> demands_on(Terms& terms, Term unknown, const Literal& wanted,
                               uint32_t first_fresh);

bool mentions(const Literal& literal, Term variable);
Term as_formula(Terms& terms, const Demand& demand);
}  // namespace margay
