#include "prover/datatypes/constructors.h"

#include <algorithm>
#include <array>

#include "kernel/substitution.h"

namespace margay {
namespace {

std::pair<Term, Term> heads_of(const Literal& equation) {
  Term left = equation.left->head();
  Term right = equation.right->head();
  return left->id < right->id ? std::pair(left, right) : std::pair(right, left);
}

// Whether the arguments of both sides are variables, all different, and `clause` has no others.
bool is_general(const Literal& equation, const Clause& clause) {
  const size_t fields = equation.left->arity + equation.right->arity;
  return clause.variables().size() == fields && equation.size() == fields + 2;
}

}  // namespace

Constructors::Constructors(Context& context) : context_(context) {
  for (const Datatype& datatype : context.terms.signature().problem().datatypes)
    constructors_.insert(datatype.constructors.begin(), datatype.constructors.end());
}

bool Constructors::is_between_constructors(const Literal& literal) const {
  const auto is_constructed = [&](Term side) {
    return side->is_constant_headed() && !side->is_function() &&
           constructors_.contains(side->symbol()->declaration);
  };
  return literal.is_equation() && is_constructed(literal.left) && is_constructed(literal.right);
}

// The laws are c x̄ ≠ d ȳ, and c x̄ ≠ c ȳ ∨ xᵢ = yᵢ.
void Constructors::study(const ClauseList& input) {
  for (const Clause* clause : input) {
    if (clause->size() > 2 || !clause->assumptions().empty()) continue;
    for (uint32_t i = 0; i < clause->size(); ++i) {
      const Literal& literal = (*clause)[i];
      if (literal.positive || !is_between_constructors(literal)) continue;
      const bool is_same = literal.left->head() == literal.right->head();
      if (!is_general(literal, *clause) || clause->size() != (is_same ? 2 : 1)) continue;
      LiteralList literals = literals_without(*clause, i);
      if (is_same &&
          (!literals[0].positive || literals[0].size() != 2 || !literals[0].is_equation()))
        continue;
      literals.insert(literals.begin(), literal);
      laws_[heads_of(literal)].push_back(context_.clauses.derive(literals, Rule::kDD, clause));
    }
  }
}

const ClauseList* Constructors::laws_for(const Literal& literal) const {
  if (!is_between_constructors(literal)) return nullptr;
  const auto found = laws_.find(heads_of(literal));
  if (found == laws_.end()) return nullptr;
  const bool is_same = literal.left->head() == literal.right->head();
  return !is_same || found->second.size() >= literal.left->arity ? &found->second : nullptr;
}

// A law itself stays, since nothing else refutes an equation with a variable for one side.
bool Constructors::is_redundant(const Clause* clause) {
  return std::ranges::any_of(clause->literals(), [&](const Literal& literal) {
    return !literal.positive && laws_for(literal) != nullptr &&
           literal.left->head() != literal.right->head() &&
           (clause->size() > 1 || !is_general(literal, *clause));
  });
}

const Clause* Constructors::resolve(const Clause* clause, uint32_t index, const Clause* law) {
  Literal equation = (*clause)[index];
  if ((*law)[0].left->head() != equation.left->head()) equation = equation.flipped();
  TermList instance(law->variable_bound());
  for (uint32_t i = 0; i < equation.left->arity; ++i)
    instance[(*law)[0].left->argument(i)->index] = equation.left->argument(i);
  for (uint32_t i = 0; i < equation.right->arity; ++i)
    instance[(*law)[0].right->argument(i)->index] = equation.right->argument(i);
  LiteralList literals = literals_without(*clause, index);
  if (law->size() == 2) literals.push_back(instantiate_literals(context_.terms, *law, instance)[1]);
  const std::array<Premise, 2> premises = {{{clause}, {law, instance}}};
  return context_.clauses.derive(literals, {Rule::kPara, premises, payload::Resolution{index}});
}

Simplified Constructors::simplify(const Clause* clause, ClauseList& parts) {
  for (uint32_t i = 0; i < clause->size(); ++i) {
    const Literal& literal = (*clause)[i];
    const ClauseList* laws = laws_for(literal);
    if (laws == nullptr) continue;
    if (literal.positive) {
      for (const Clause* law : *laws) parts.push_back(resolve(clause, i, law));
      return Simplified::outright(clause);
    }
    if (literal.left->head() != literal.right->head()) continue;
    LiteralList constraints;
    for (uint32_t k = 0; k < literal.left->arity; ++k)
      constraints.push_back({literal.left->argument(k), literal.right->argument(k), false});
    return {derive_replacing(context_, Rule::kDecomp, clause, i, constraints)};
  }
  return {};
}

}  // namespace margay
