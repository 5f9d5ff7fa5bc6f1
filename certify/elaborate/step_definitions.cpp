// Unfold and Abstract, the rules about definitions.
#include "certify/elaborate/step_prover.h"
#include "kernel/traversal.h"

namespace margay {

Proof StepProver::prove_unfolding() {
  TermList constants;
  TermList arguments;
  for (const auto [constant, body] : step_.as<payload::Unfoldings>().constants) {
    constants.push_back(constant);
    arguments.push_back(body);
  }
  Term folded = refutation_of(terms_, (*step_.premises[0].clause)[0]);
  Term function = abstract(terms_, constants, folded);
  if (constants.size() > 1) {
    // Behind a name the formula is written once, and the bodies are not reduced into it each time.
    function = terms_.constant(
        terms_.signature().introduce(Origin::kAbbreviation, function->type, function));
  }
  Proof proof = hypotheses_[0];
  for (size_t i = 0; i < constants.size(); ++i) {
    Term constant = constants[i];
    Term body = arguments[i];
    const Premise& definition = step_.premises[i + 1];
    const bool reversed = (*definition.clause)[0].atom(terms_)->argument(0) != constant;
    arguments[i] = proofs_.fresh_variable(constant->type);
    Term context = abstract(terms_, arguments[i], terms_.apply(function, arguments));
    arguments[i] = constant;
    Proof equal = unit_formula(definition);
    proof = reversed ? proofs_.library(Library::kForwards,
                                       {constant->type, body, constant, equal, context, proof})
                     : proofs_.library(Library::kBackwards,
                                       {constant->type, constant, body, equal, context, proof});
  }
  return use_refuting(step_.premises[0], 0, proof);
}

Proof StepProver::prove_abstraction() {
  const auto& [is_reversed, variables] = step_.as<payload::Abstraction>();
  Term matrix = (*step_.premises[0].clause)[0].atom(terms_);
  Proof proof = unit_formula(step_.premises[0]);
  for (Term variable : variables) {
    Term fresh = proofs_.fresh_variable(variable->type);
    matrix = terms_.apply(matrix->argument(0), fresh);
    proof = proofs_.apply(proof, fresh);
  }
  Term left = matrix->argument(0);
  Term right = matrix->argument(1);
  if (matrix->is(Logic::kIff)) proof = proofs_.library(Library::kEqualOfIff, {left, right, proof});
  if (is_reversed) {
    proof = proofs_.library(Library::kSymmetry, {left->type, left, right, proof});
    std::swap(left, right);
  }
  return proofs_.apply(hypotheses_[0],
                       proofs_.extensionality(left->arguments(), left, right, proof));
}

}  // namespace margay
