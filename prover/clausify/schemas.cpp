#include "prover/clausify/schemas.h"

#include <algorithm>

#include "calculus/clausification.h"
#include "kernel/traversal.h"

namespace margay {
namespace {

void collect_applied_variables(Term formula, TermList& variables) {
  for_each_subterm(formula, [&](Term term) {
    if (term->is_flex() && term->arity > 0) collect_variables(term->head(), variables);
    return term->has_applied_variable;
  });
}

// How many of `variables` occur in `literal` below rigid symbols only.
size_t count_bound(const Literal& literal, const TermList& variables) {
  TermList bound;
  literal.for_each_side([&](Term side) {
    if (side->is_flex()) return;
    for_each_subterm(side, [&](Term term) {
      if (term->is_flex() && std::ranges::count(variables, term->head()) > 0) {
        collect_variables(term->head(), bound);
      }
      return !term->is_flex() && !term->is_ground();
    });
  });
  return bound.size();
}

}  // namespace

bool awaits_functions(const Literal& literal) {
  return literal.left->has_applied_variable && shape_of(literal) == Shape::kExistential;
}

std::vector<uint32_t> keys_of_schema(const Clause& clause) {
  TermList awaited;
  for (const Literal& literal : clause.literals()) {
    if (awaits_functions(literal)) collect_applied_variables(literal.left, awaited);
  }
  std::vector<uint32_t> keys;
  size_t most = 1;
  for (uint32_t i = 0; i < clause.size() && !awaited.empty(); ++i) {
    if (awaits_functions(clause[i])) continue;
    const size_t count = count_bound(clause[i], awaited);
    if (count > most) keys.clear();
    if (count >= most) keys.push_back(i);
    most = std::max(most, count);
  }
  return keys;
}

}  // namespace margay
