// Arith and Law, which cite a lemma about numbers alone.
#include <absl/container/flat_hash_map.h>

#include <algorithm>
#include <stdexcept>
#include <utility>

#include "calculus/numbers/farkas.h"
#include "certify/elaborate/step_prover.h"

namespace margay {
namespace {

// Puts a variable for each atom.
struct Generaliser {
  Algebra& algebra;
  ArithmeticLemma lemma;
  TermList atoms;
  absl::flat_hash_map<Term, Term> variables;

  Term operator()(Term term) {
    Terms& terms = algebra.terms();
    if (term->is_boolean() || !algebra.is_atom(term)) {
      TermList arguments;
      for (Term argument : term->arguments()) arguments.push_back((*this)(argument));
      return terms.with_arguments(term, arguments);
    }
    Term& variable = variables[term];
    if (variable == nullptr) {
      variable = lemma.variables.emplace_back(terms.variable(atoms.size(), term->type));
      atoms.push_back(term);
    }
    return variable;
  }
};

// Those of `known` that contradict each other.
LiteralList culprits_among(Algebra& algebra, const LiteralList& known) {
  LiteralList literals;
  std::vector<Constraint> constraints;
  for (const Literal& literal : known) {
    std::optional<Constraint> constraint = algebra.constraint_of(literal);
    if (!constraint) continue;
    literals.push_back(literal);
    constraints.push_back(std::move(*constraint));
  }
  const std::optional<FarkasProof> proof = farkas_proof(algebra, constraints);
  if (!proof) throw std::logic_error("no sum of its literals is false");
  LiteralList culprits;
  std::vector<bool> is_taken(literals.size());
  for (const FarkasSum& sum : proof->sums) {
    for (const FarkasTerm& term : sum) {
      if (!is_taken[term.source]) culprits.push_back(literals[term.source]);
      is_taken[term.source] = true;
    }
  }
  return culprits;
}

}  // namespace

// A premise has one literal that the conclusion lacks.
Proof StepProver::prove_arithmetic(std::span<const Premise> premises, LiteralList known) {
  if (!premises.empty()) {
    const LiteralList literals = instance_literals(premises[0]);
    const auto* pivot = std::ranges::find_if(literals, [&](const Literal& literal) {
      return facts_.find_refutation(literal) == nullptr;
    });
    if (pivot == literals.end()) return use(premises[0]);
    known.push_back(*pivot);
    return cut(premises[0], static_cast<uint32_t>(pivot - literals.begin()),
               [&] { return prove_arithmetic(premises.subspan(1), std::move(known)); });
  }
  Algebra algebra(terms_);
  const LiteralList culprits = culprits_among(algebra, known);
  Generaliser general{algebra};
  for (const Literal& literal : culprits) general.lemma.hypotheses.push_back(literal.map(general));
  Proof proof = proofs_.arithmetic(general.lemma);
  for (Term atom : general.atoms) proof = proofs_.apply(proof, atom);
  for (const Literal& literal : culprits)
    proof = proofs_.apply(proof, facts_.refute(literal.negated()));
  return proof;
}

Proof StepProver::prove_law() {
  const auto& [name, values] = step_.as<payload::LawInstance>();
  Algebra algebra(terms_);
  ArithmeticLemma lemma{.law = &law_called(name)};
  for (Term value : values)
    lemma.variables.push_back(terms_.variable(lemma.variables.size(), value->type));
  lemma.hypotheses = literals_of_law(algebra, *lemma.law, lemma.variables);
  lemma.conclusion = lemma.hypotheses.back();
  lemma.hypotheses.pop_back();
  for (Literal& literal : lemma.hypotheses) literal = literal.negated();

  Proof proof = proofs_.arithmetic(lemma);
  for (Term value : values) proof = proofs_.apply(proof, value);
  for (uint32_t i = 0; i + 1 < clause_.size(); ++i) proof = proofs_.apply(proof, hypotheses_[i]);
  return proofs_.apply(hypotheses_[clause_.size() - 1], proof);
}

}  // namespace margay
