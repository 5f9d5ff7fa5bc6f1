// The clausification and extensionality rules: each refutes a literal of the premise from the
// refutations of its parts.
#include "calculus/clausification.h"
#include "calculus/extensionality.h"
#include "certify/step_prover.h"

namespace margay {

Proof StepProver::prove_clausification() {
  const Premise& premise = step_.premises[0];
  if (step_.rule == Rule::kCNFDisj) {
    std::vector<Proof> given;
    for (const Literal& literal : premise.clause->literals()) {
      given.push_back(refute_disjunctive(literal));
    }
    return use(premise, std::move(given));
  }
  const Literal& literal = (*premise.clause)[step_.literal];
  Proof refutation = nullptr;
  if (step_.rule == Rule::kCNFConj) {
    refutation = refute_conjunctive(literal);
  } else if (step_.rule == Rule::kCNFAll || step_.rule == Rule::kHeuInst) {
    refutation = refute_universal(literal, step_.terms);
  } else if (step_.rule == Rule::kCNFEx) {
    refutation = refute_existential(literal);
  } else if (step_.rule == Rule::kPBE || step_.rule == Rule::kNBE) {
    refutation = refute_equivalence(literal);
  } else {
    refutation = refute_functional_equation(literal);
  }
  return use_refuting(premise, step_.literal, refutation);
}

Proof StepProver::refute_disjunctive(const Literal& literal) {
  if (shape_of(literal) != Shape::kDisjunctive) return facts_.refute(literal);
  const auto [left, right] = parts_of(literal);
  Proof first = refute_disjunctive(left);
  Proof second = refute_disjunctive(right);
  if (literal.left->is(Logic::kAnd)) {
    return proofs_.library("@∧ᵢ", {left.left, right.left, first, second});
  }
  if (literal.left->is(Logic::kOr)) {
    return proofs_.library("¬∨ᵢ", {left.left, right.left, first, second});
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
    return proofs_.library(took_left ? "@∨ᵢ₁" : "@∨ᵢ₂", {left, right, part});
  }
  if (literal.left->is(Logic::kAnd)) {
    return proofs_.assuming(literal.left, [&](Proof both) {
      return proofs_.apply(part, proofs_.library(took_left ? "@∧ₑ₁" : "@∧ₑ₂", {left, right, both}));
    });
  }
  return proofs_.assuming(left, [&](Proof antecedent) {
    return took_left ? proofs_.library("@⊥ₑ", {right, proofs_.apply(part, antecedent)}) : part;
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
  Term predicate = literal.left->argument(0);
  instance =
      refute_universal(atom_literal(terms_.apply(predicate, values[0]), false), values.subspan(1));
  return proofs_.library("@∃ᵢ", {values[0]->type, predicate, values[0], instance});
}

Proof StepProver::refute_existential(const Literal& literal) {
  Proof lemma = proofs_.skolem_lemma(step_.terms[0]);
  Proof instance = hypotheses_[clause_.size() - 1];
  if (!literal.positive) return proofs_.apply(lemma, instance);
  return proofs_.assuming(literal.left, [&](Proof exists) {
    return proofs_.apply(instance, proofs_.apply(lemma, exists));
  });
}

Proof StepProver::refute_equivalence(const Literal& literal) {
  // By connective, polarity of the literal, and polarity that its left side gets.
  static constexpr std::array<std::string_view, 8> kLemmas = {"NBE⇔₂", "NBE⇔₁", "PBE⇔₂", "PBE⇔₁",
                                                              "NBE₂",  "NBE₁",  "PBE₂",  "PBE₁"};
  const auto [left, right] = equivalence_sides(literal);
  const size_t first = clause_.size() - 2;
  const size_t lemma = (literal.is_equation() ? 4 : 0) + (literal.positive ? 2 : 0) +
                       (clause_[first].positive ? 1 : 0);
  return proofs_.library(kLemmas[lemma], {left, right, hypotheses_[first], hypotheses_[first + 1]});
}

Proof StepProver::refute_functional_equation(const Literal& literal) {
  Type type = literal.left->type;
  Term argument = step_.terms[0];
  Proof applied = hypotheses_[clause_.size() - 1];
  if (literal.positive) {
    return proofs_.library(
        "PFE₁", {type->domain(), type->codomain(), literal.left, literal.right, argument, applied});
  }
  return proofs_.library("@funExt", {type->domain(), type->codomain(), literal.left, literal.right,
                                     proofs_.apply(proofs_.skolem_lemma(argument), applied)});
}

}  // namespace margay
