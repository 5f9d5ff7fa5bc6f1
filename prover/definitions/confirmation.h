// From a candidate to the proof that it is a model.
#pragma once

#include <absl/container/flat_hash_set.h>

#include "prover/definitions/claim_prover.h"
#include "prover/definitions/specification.h"
#include "prover/definitions/termination.h"

namespace margay::definitions {

class Confirmation {
 public:
  // Both throw Unconfirmed. The proof lives as long as this object does.
  Confirmation(Specification& specification, const Candidate& candidate, EngineMaker engines);
  ModelProof prove();

 private:
  void assume_laws();
  void assume_divisions_by_zero();
  void define(Term symbol);
  void define_all_in(Term term);
  void define_group(TermSpan group);
  void prove_premise(const Specification::Premise& premise);
  void prove_claim(const Claim* claim, Unconfirmed failure);

  Specification& specification_;
  const Candidate candidate_;  // With a generic value for each open symbol.
  World world_;
  Vocabulary vocabulary_;
  Facts facts_;
  TerminationFinder termination_;
  Development development_;
  ClaimProver prover_;
  const Claim* least_number_ = nullptr;
  absl::flat_hash_set<const Declaration*> defined_;
  absl::flat_hash_set<const Formula*> assumed_;
};

}  // namespace margay::definitions
