// The types that have a few known elements: $o, a sort whose elements a premise lists, and the
// small types of predicates over those.
#pragma once

#include <absl/container/flat_hash_map.h>
#include <absl/functional/function_ref.h>

#include <map>
#include <optional>
#include <vector>

#include "calculus/context.h"
#include "prover/strategy/strategy.h"

namespace margay::finite {

struct Domain {
  // Of $o, ⊥ and then ⊤. Of a function type, the digits of an element's place give its results.
  std::vector<Term> elements;
  const Clause* exhaustion = nullptr;  // X ≃ c₁ ∨ … ∨ X ≃ cₙ
  ClauseList definitions;              // Of the elements that are abbreviations.
  ClauseList differences;              // cᵢ ≄ cⱼ, as far as that is known.
};

class FiniteTypes {
 public:
  // `clauses` are those of the premises.
  FiniteTypes(Context& context, const Strategy& strategy, const ClauseList& clauses);

  // Null if the type has too many elements, or unknown ones.
  const Domain* domain_of(Type type);
  // The place of an element of a domain that has been asked for.
  std::optional<uint32_t> place_of(Term element) const;

  // The place of the result of the function at `place`, for the argument at `argument`.
  uint32_t result_of(Type function, uint32_t place, uint32_t argument);

 private:
  void note_exhaustion(const Clause* clause);
  void add(Type type, Domain domain);
  Domain truth_values();
  std::optional<Domain> predicates(Type type);
  Term predicate_at(Type type, uint32_t place);

  Context& context_;
  const Strategy& strategy_;
  std::map<Type, std::optional<Domain>> domains_;
  absl::flat_hash_map<Term, uint32_t> places_;
};

// x = a₀ ∧ row(0) ∨ x = a₁ ∧ row(1) ∨ …, over the elements of the domain.
Term by_cases(Terms& terms, Term variable, const Domain& domain,
              absl::FunctionRef<Term(uint32_t)> row);
// An abbreviation for `function`, and the clause that defines it at all arguments.
std::pair<Term, const Clause*> abbreviate(Context& context, Term function);

}  // namespace margay::finite
