#include "prover/question/computation.h"

#include <algorithm>
#include <optional>

#include "calculus/numbers/evaluation.h"
#include "kernel/shared_walk.h"

namespace margay {
namespace {

Term computed_from_truth_values(Terms& terms, Term formula) {
  const bool first = formula->argument(0)->is(Logic::kTrue);
  const bool last = formula->arguments().back()->is(Logic::kTrue);
  if (formula->is(Logic::kNot)) return terms.truth(!first);
  if (formula->is(Logic::kAnd)) return terms.truth(first && last);
  if (formula->is(Logic::kOr)) return terms.truth(first || last);
  if (formula->is(Logic::kImplies)) return terms.truth(!first || last);
  return terms.truth(first == last);
}

Term computed_from_numerals(Terms& terms, Term term) {
  const Rational& first = term->argument(0)->symbol()->value;
  const Rational& last = term->arguments().back()->symbol()->value;
  if (term->is(Logic::kEquals)) return terms.truth(first == last);
  if (term->op() == Operator::kNone) return term;
  const std::optional<Rational> value = computed_value(term->op(), first, last);
  if (!value) return term;
  return term->is_boolean() ? terms.truth(*value == 1) : terms.numeral(term->type, *value);
}

}  // namespace

bool is_conditional(Term term) {
  return term->has_proper_head() && term->arity == 3 &&
         term->symbol()->declaration->notation == Notation::kConditional;
}

Term computed(Terms& terms, Term term) {
  if (term->arity == 0) return term;
  if (is_conditional(term) && term->argument(0)->is_truth_value())
    return term->argument(term->argument(0)->is(Logic::kTrue) ? 1 : 2);
  if (term->is_formula() && std::ranges::all_of(term->arguments(), &TermNode::is_truth_value))
    return computed_from_truth_values(terms, term);
  if (std::ranges::all_of(term->arguments(), &TermNode::is_numeral))
    return computed_from_numerals(terms, term);
  return term;
}

Term with_arithmetic_evaluated(Terms& terms, Term witness) {
  return walk<Term>(witness, [&](auto& recur, Term part) {
    if (part->arity == 0) return part;
    return computed(terms, terms.with_arguments(part, map_arguments(recur, part)));
  });
}

}  // namespace margay
