#include "prover/model/miniscoping.h"

namespace margay::finder {
namespace {

// Taking apart a larger formula, whose parts may be shared, could cost more than it saves.
constexpr uint32_t kLargestToTakeApart = 100'000;

}  // namespace

Term Miniscoper::narrow(Term term) {
  if (term->arity == 0) return term;
  if (const auto found = narrowed_.find(term); found != narrowed_.end()) return found->second;
  TermList arguments;
  for (Term argument : term->arguments()) arguments.push_back(narrow(argument));
  Term result = terms_.with_arguments(term, arguments);
  if (term->is(Logic::kForall) || term->is(Logic::kExists)) {
    const bool sign = term->is(Logic::kForall);
    Type type = arguments[0]->type->domain();
    if (!type->is_arrow() && result->size <= kLargestToTakeApart) {
      result = with_sign(for_all(type, terms_.body_of(arguments[0]), sign), sign);
    }
  }
  narrowed_.emplace(term, result);
  return result;
}

// ∀x. body, or without `sign` ∀x. ¬body.
Term Miniscoper::for_all(Type type, Term body, bool sign) {
  TermList disjuncts;
  collect_disjuncts(body, sign, disjuncts);
  TermList outside;
  TermList inside;
  for (Term disjunct : disjuncts) {
    if (uses_variable(disjunct)) {
      inside.push_back(disjunct);
    } else {
      outside.push_back(terms_.shift(disjunct, -1));
    }
  }
  if (inside.empty()) return disjunction(outside);

  // One disjunct may be a conjunction, whose parts get a quantifier each.
  TermList denials;
  if (inside.size() == 1) collect_disjuncts(inside[0], false, denials);
  if (denials.size() > 1) {
    for (Term& denial : denials) denial = with_sign(for_all(type, denial, false), false);
    outside.push_back(with_sign(disjunction(denials), false));
  } else {
    outside.push_back(terms_.quantify(Logic::kForall, terms_.lambda(type, disjunction(inside))));
  }
  return disjunction(outside);
}

// Of the formula, or without `sign` of its negation.
void Miniscoper::collect_disjuncts(Term formula, bool sign, TermList& disjuncts) {
  const bool is_implication = sign && formula->is(Logic::kImplies);
  if (formula->is(Logic::kNot)) {
    collect_disjuncts(formula->argument(0), !sign, disjuncts);
  } else if (is_implication || formula->is(sign ? Logic::kOr : Logic::kAnd)) {
    collect_disjuncts(formula->argument(0), sign && !is_implication, disjuncts);
    collect_disjuncts(formula->argument(1), sign, disjuncts);
  } else {
    disjuncts.push_back(with_sign(formula, sign));
  }
}

Term Miniscoper::disjunction(TermSpan disjuncts) {
  if (disjuncts.size() == 1) return disjuncts[0];
  const size_t half = disjuncts.size() / 2;
  Term left = disjunction(disjuncts.first(half));
  return terms_.connect(Logic::kOr, left, disjunction(disjuncts.subspan(half)));
}

Term Miniscoper::with_sign(Term formula, bool sign) {
  if (sign) return formula;
  return formula->is(Logic::kNot) ? formula->argument(0) : terms_.negation(formula);
}

bool Miniscoper::uses_variable(Term body) {
  const LooseIndices::List& indices = loose_indices_.of(body);
  return !indices.empty() && indices[0] == 0;
}

}  // namespace margay::finder
