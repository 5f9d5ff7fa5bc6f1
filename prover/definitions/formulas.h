// Small constructions on terms, which the parts of a model by definitions share.
#pragma once

#include <span>
#include <vector>

#include "kernel/traversal.h"

namespace margay::definitions {

// Constants of which nothing is known.
Term new_constant(Terms& terms, Type type);
TermList new_constants(Terms& terms, std::span<const Type> types);

// Nested to the right. Of no formulas, they are ⊤ and ⊥.
Term all_of(Terms& terms, TermSpan formulas);
Term any_of(Terms& terms, TermSpan formulas);
Term for_all(Terms& terms, TermSpan leaves, Term formula);
Term implies(Terms& terms, Term condition, Term conclusion);

inline bool is_quantified(Term formula) {
  return formula->is(Logic::kForall) || formula->is(Logic::kExists);
}
inline Type bound_type(Term quantified) { return quantified->argument(0)->type->domain(); }
// What is below the first quantifiers, at these values.
Term opened(Terms& terms, Term quantified, TermSpan values);

// The type variables in `type`, each once.
std::vector<Type> variables_in(Type type);
inline const std::vector<Type>& types_of(Term symbol) { return symbol->symbol()->type_arguments; }
inline const Declaration* declaration_of(Term term) { return term->symbol()->declaration; }

// `term` among other terms, or the same, with `arguments` for the type variables `parameters`.
Term transported(Terms& to, Term term, std::span<const Type> parameters = {},
                 std::span<const Type> arguments = {});

}  // namespace margay::definitions
