#include "prover/definitions/completion.h"

#include <algorithm>

#include "kernel/traversal.h"
#include "trusted/problem/mentions.h"

namespace margay::definitions {
namespace {

// No term can tell types apart. So the symbol returns an argument if it can, and otherwise looks
// only at those arguments whose types are fixed, as one of its instances does.
Term value_at_all_types(Vocabulary& vocabulary, Term generic, const Candidate& candidate) {
  Terms& terms = vocabulary.terms();
  const TermList parameters = new_constants(terms, generic->type->parameters());
  Type result = generic->type->result;
  if (result->polymorphic) {
    const auto* same = std::ranges::find(parameters, result, &TermNode::type);
    return abstract(terms, parameters,
                    same != parameters.end() ? *same : vocabulary.default_value(result));
  }
  for (const auto& [symbol, value] : candidate.values) {
    if (declaration_of(symbol) != declaration_of(generic)) continue;
    Term body = value;
    for (Term parameter : parameters)
      body = terms.apply(body, parameter->type->polymorphic
                                   ? vocabulary.default_value(body->type->domain())
                                   : parameter);
    return abstract(terms, parameters, body);
  }
  return vocabulary.default_value(generic->type);
}

}  // namespace

Candidate completed(Specification& specification, const Candidate& candidate) {
  Vocabulary& vocabulary = specification.vocabulary();
  const Problem& problem = specification.problem();
  const Mentions mentions(problem);
  Candidate complete{.witnesses = candidate.witnesses};
  for (const Declaration* declaration : problem.declarations) {
    if (!mentions.contains(declaration)) continue;
    Term symbol = specification.remainder_of(declaration);
    if (symbol == nullptr || vocabulary.is(Kind::kOpen, vocabulary.generic(declaration)))
      symbol = vocabulary.generic(declaration);
    if (!vocabulary.is(Kind::kOpen, symbol)) continue;
    Term value = types_of(symbol).empty() ? listed_for(candidate.values, symbol)
                                          : value_at_all_types(vocabulary, symbol, candidate);
    complete.values.emplace_back(symbol,
                                 value != nullptr ? value : vocabulary.default_value(symbol->type));
  }
  std::vector<const TypeConstructor*> sorts = problem.type_constructors;
  sorts.push_back(problem.types.individual()->constructor);
  for (const TypeConstructor* sort : sorts) {
    if (specification.world().problem->datatype(sort) == nullptr && !number_sort(problem, sort))
      complete.sizes.emplace_back(sort, listed_for(candidate.sizes, sort, size_t{1}));
  }
  return complete;
}

std::vector<Datatype> enumerations_of(Vocabulary& vocabulary, const Candidate& candidate) {
  Types& types = vocabulary.terms().types();
  std::vector<Datatype> enumerations;
  for (const auto& [sort, size] : candidate.sizes) {
    Type instance = types.base(sort, std::vector(sort->arity, types.boolean()));
    enumerations.push_back({sort});
    for (size_t i = 0; i < size; ++i)
      enumerations.back().constructors.push_back(declaration_of(vocabulary.element(instance, i)));
  }
  return enumerations;
}

}  // namespace margay::definitions
