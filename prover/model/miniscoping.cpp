#include "prover/model/miniscoping.h"

#include <functional>
#include <map>

#include "kernel/traversal.h"

namespace margay::finder {
namespace {

// Taking apart a larger formula, whose parts may be shared, could cost more than it saves.
constexpr uint32_t kLargestToTakeApart = 100'000;
// One quantifier at a time, each would renumber the variables of all the others.
constexpr size_t kShortestLongBlock = 16;

}  // namespace

Term Miniscoper::narrow(Term term) {
  if (term->arity == 0) return term;
  if (const auto found = narrowed_.find(term); found != narrowed_.end()) return found->second;
  if (Term result = narrow_long_block(term)) return narrowed_[term] = result;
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

// Null unless `term` starts with many quantifiers of one kind over elements.
Term Miniscoper::narrow_long_block(Term term) {
  if (!term->is(Logic::kForall) && !term->is(Logic::kExists)) return nullptr;
  if (term->size > kLargestToTakeApart) return nullptr;
  TermList variables;
  Term body = term;
  for (; body->is(term->logic); body = terms_.body_of(body->argument(0))) {
    Type type = body->argument(0)->type->domain();
    if (type->is_arrow()) break;
    variables.push_back(terms_.variable(static_cast<uint32_t>(variables.size()), type));
  }
  if (variables.size() < kShortestLongBlock) return nullptr;
  const bool sign = term->is(Logic::kForall);
  return with_sign(for_all(variables, terms_.open(narrow(body), variables), sign), sign);
}

// ∀ variables. body, or without `sign` ∀ variables. ¬body, by bucket elimination: a disjunct waits
// for its innermost variable, and no other quantifier touches it.
Term Miniscoper::for_all(TermSpan variables, Term body, bool sign) {
  TermList disjuncts;
  collect_disjuncts(body, sign, disjuncts);
  TermList denials;
  if (disjuncts.size() == 1) collect_disjuncts(disjuncts[0], false, denials);
  if (denials.size() > 1) {
    for (Term& denial : denials) denial = with_sign(for_all(variables, denial, false), false);
    return with_sign(disjunction(denials), false);
  }
  std::map<uint32_t, TermList, std::greater<>> buckets;
  while (true) {
    for (Term disjunct : disjuncts) buckets[disjunct->variable_bound].push_back(disjunct);
    const auto bucket = buckets.extract(buckets.begin());
    Term inside = disjunction(bucket.mapped());
    if (bucket.key() == 0) return inside;
    Term variable = variables[bucket.key() - 1];
    inside = terms_.body_of(abstract(terms_, variable, terms_.shift(inside, 1)));
    disjuncts.clear();
    collect_disjuncts(for_all(variable->type, inside, true), true, disjuncts);
  }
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
