// The clausification and extensionality rules: each refutes a literal of the premise from the
// refutations of its parts.
#include "calculus/clausification.h"
#include "calculus/extensionality.h"
#include "certify/elaborate/step_prover.h"
#include "certify/elaborate/witnesses.h"

namespace margay {

Proof StepProver::prove_clausification() {
  const Premise& premise = step_.premises[0];
  const LiteralSpan literals = premise.clause->literals();
  if (const auto* opening = step_.find<payload::Opening>()) {
    return use_refuting(premise, opening->literal,
                        refute_universal(literals[opening->literal], opening->values));
  }
  if (const auto* at = step_.find<payload::AtArgument>()) {
    const Literal& literal = literals[at->literal];
    return use_refuting(premise, at->literal,
                        step_.rule == Rule::kCNFEx
                            ? refute_existential(literal, at->argument)
                            : refute_functional_equation(literal, at->argument));
  }
  if (const auto* apart = step_.find<payload::TakenApart>()) {
    const Literal& literal = literals[apart->literal];
    return use_refuting(
        premise, apart->literal,
        step_.rule == Rule::kCNFConj ? refute_conjunctive(literal) : refute_equivalence(literal));
  }
  std::vector<Proof> given;
  for (const Literal& literal : literals) given.push_back(refute_disjunctive(literal));
  return use(premise, std::move(given));
}

Proof StepProver::refute_disjunctive(const Literal& literal) {
  if (shape_of(literal) != Shape::kDisjunctive) return facts_.refute(literal);
  const auto [left, right] = parts_of(literal);
  Proof first = refute_disjunctive(left);
  Proof second = refute_disjunctive(right);
  if (literal.left->is(Logic::kAnd)) {
    return proofs_.library(Library::kAndIntro, {left.left, right.left, first, second});
  }
  if (literal.left->is(Logic::kOr)) {
    return proofs_.library(Library::kNeither, {left.left, right.left, first, second});
  }
  return proofs_.assuming(literal.left, [&](Proof implication) {
    return proofs_.apply(second, proofs_.apply(implication, first));
  });
}

Proof StepProver::refute_conjunctive(const Literal& literal) {
  const auto parts = parts_of(literal);
  Term left = parts[0].left;
  Term right = parts[1].left;
  const bool took_left = clause_.literals().back() == parts[0];
  Proof part = hypotheses_[clause_.size() - 1];
  if (literal.left->is(Logic::kOr)) {
    return proofs_.library(took_left ? Library::kOrLeft : Library::kOrRight, {left, right, part});
  }
  if (literal.left->is(Logic::kAnd)) {
    return proofs_.assuming(literal.left, [&](Proof both) {
      return proofs_.apply(part, proofs_.library(took_left ? Library::kAndLeft : Library::kAndRight,
                                                 {left, right, both}));
    });
  }
  return proofs_.assuming(left, [&](Proof antecedent) {
    return took_left
               ? proofs_.library(Library::kAbsurdity, {right, proofs_.apply(part, antecedent)})
               : part;
  });
}

Proof StepProver::refute_universal(const Literal& literal, TermSpan values) {
  Proof instance = hypotheses_[clause_.size() - 1];
  if (values.empty()) return instance;
  if (literal.positive) {
    return proofs_.assuming(literal.left, [&](Proof all) {
      for (Term value : values) all = proofs_.apply(all, value);
      return proofs_.apply(instance, all);
    });
  }
  return introduce_witnesses(proofs_, literal.left, values, instance);
}

Proof StepProver::refute_existential(const Literal& literal, Term witness) {
  Proof lemma = proofs_.skolem_lemma(witness);
  Proof instance = hypotheses_[clause_.size() - 1];
  if (!literal.positive) return proofs_.apply(lemma, instance);
  return proofs_.assuming(literal.left, [&](Proof exists) {
    return proofs_.apply(instance, proofs_.apply(lemma, exists));
  });
}

Proof StepProver::refute_equivalence(const Literal& literal) {
  using enum Library;
  // By connective, polarity of the literal, and polarity that its left side gets.
  static constexpr std::array kLemmas = {kIffOfTruths,     kIffOfFalsehoods, kNotIffLeftTrue,
                                         kNotIffRightTrue, kEqualTruths,     kEqualFalsehoods,
                                         kUnequalLeftTrue, kUnequalRightTrue};
  const auto [left, right] = equivalence_sides(literal);
  const size_t first = clause_.size() - 2;
  const size_t lemma = (literal.is_equation() ? 4 : 0) + (literal.positive ? 2 : 0) +
                       (clause_[first].positive ? 1 : 0);
  return proofs_.library(kLemmas[lemma], {left, right, hypotheses_[first], hypotheses_[first + 1]});
}

Proof StepProver::refute_functional_equation(const Literal& literal, Term argument) {
  Type type = literal.left->type;
  Proof applied = hypotheses_[clause_.size() - 1];
  if (literal.positive) {
    return proofs_.library(
        Library::kUnequalFunctions,
        {type->domain(), type->codomain(), literal.left, literal.right, argument, applied});
  }
  return proofs_.library(Library::kEqualFunctions,
                         {type->domain(), type->codomain(), literal.left, literal.right,
                          proofs_.apply(proofs_.skolem_lemma(argument), applied)});
}

}  // namespace margay
