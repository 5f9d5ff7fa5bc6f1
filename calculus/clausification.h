// LiftEq, CNFNeg, CNFDisj, CNFConj, CNFAll and CNFEx, extended to ∧, ⇒ and ∃ by duality. They are
// rules of the calculus, since an instance of a clause can bring new connectives to the top.
#pragma once

#include "calculus/context.h"

namespace margay {

// Which rule takes a literal apart. An equivalence belongs to PBE and NBE.
enum class Shape : uint8_t {
  kAtomic,
  kNegation,
  kEquality,
  kDisjunctive,
  kUniversal,
  kExistential,
  kConjunctive,
  kEquivalence,
};

Shape shape_of(const Literal& literal);

// The two literals that a conjunctive or disjunctive literal is made of.
std::array<Literal, 2> parts_of(const Literal& literal);

// These three act on every literal of their shape at once, which keeps long clauses linear.
const Clause* lift_equations(Context& context, const Clause* clause);
const Clause* cnf_negation(Context& context, const Clause* clause);
const Clause* cnf_disjunction(Context& context, const Clause* clause);

void cnf_conjunction(Context& context, const Clause* clause, uint32_t index, ClauseList& out);
// Opens the whole run of like quantifiers.
const Clause* cnf_all(Context& context, const Clause* clause, uint32_t index);
const Clause* cnf_exists(Context& context, const Clause* clause, uint32_t index);

// Applies the rule for the shape of the literal `index`, which is not atomic.
void clausify_literal(Context& context, const Clause* clause, uint32_t index, ClauseList& out);

// LiftEq for a positive literal p ⇔ q, which becomes p ≃ q and so may rewrite.
const Clause* lift_equivalence(Context& context, const Clause* clause, uint32_t index);

}  // namespace margay
