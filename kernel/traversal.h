// Looking through terms, and rebuilding them.
#pragma once

#include <vector>

#include "kernel/clause.h"
#include "kernel/shared_walk.h"
#include "kernel/term.h"

namespace margay {

// Calls `visit` on `term` and, wherever it returns true, on the arguments or body. A large
// subterm is visited once, however often it occurs.
template <typename Visit>
void for_each_subterm(Term term, const Visit& visit) {
  walk<bool>(term,
             [&visit](auto& recur, Term part) { return visit(part) && any_argument(recur, part); });
}
template <typename Visit>
void for_each_subterm(const Literal& literal, const Visit& visit) {
  literal.for_each_side([&visit](Term side) { for_each_subterm(side, visit); });
}
template <typename Visit>
void for_each_subterm(LiteralSpan literals, const Visit& visit) {
  for (const Literal& literal : literals) for_each_subterm(literal, visit);
}

// Appends the free variables that `variables` lacks, in order of first occurrence.
void collect_variables(Term term, TermList& variables);
TermList variables_of(Term term);

// The constants of `term` that are not logical, each once.
TermList constants_of(Term term);

// The bound variables that are loose in `term`, as seen from outside it, in the same order.
TermList loose_variables(Terms& terms, Term term);

// Whether `variable` is free in `term`.
bool has_variable(Term term, Term variable);
// Whether the closed term `part` is `term`, or an argument or body within it.
bool has_subterm(Term term, Term part);

// Replaces each occurrence of the closed term `from`, as has_subterm() sees them, by `to`.
Term replace(Terms& terms, Term term, Term from, Term to);
// Replaces each of `leaves`, free variables or constants, by its closed value; also at heads.
Term replace_leaves(Terms& terms, Term term, TermSpan leaves, TermSpan values);
// λ leaves. term, for free variables or constants and a closed term.
Term abstract(Terms& terms, TermSpan leaves, Term term);
inline Term abstract(Terms& terms, Term leaf, Term term) {
  return abstract(terms, TermSpan(&leaf, 1), term);
}

// ∀ or ∃ leaves. formula, likewise.
Term quantify_over(Terms& terms, Logic quantifier, TermSpan leaves, Term formula);

// The function f with f arguments = term that abstracts every occurrence of an argument. The
// innermost `local` loose indices are not visible to f: null if it would need one of them.
Term generalise(Terms& terms, Term term, TermSpan arguments, uint32_t local);

// Whether the arguments of `term` are distinct bound variables, among the innermost `local`.
bool is_pattern(Term term, uint32_t local);

// Free variables of these types, numbered from `first`.
TermList variables_for(Terms& terms, std::span<const Type> types, uint32_t first = 0);
// The de Bruijn terms for binders of these types, outermost first.
TermList bound_variables(Terms& terms, std::span<const Type> binders);

}  // namespace margay
