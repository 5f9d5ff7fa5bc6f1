// What the certificate of a model may say, and that what it says is true.
// docs/model-certificates.md has the grammar.
#pragma once

#include "trusted/check/checker.h"
#include "trusted/check/contract.h"
#include "trusted/check/evaluator.h"

namespace margay::check {

struct ModelSources {
  Source library;
  Source model;
  bool are_separate_files;
};

// What an Evaluator needs.
struct OpenModel {
  Terms& terms;
  const Signature& signature;
  const Structure& structure;
  Budget& budget;
};

// Throws a Refusal unless the model makes its premises true and its conjecture false.
void check_model_contract(const ModelSources& sources, ReferenceProblem reference,
                          const ModelUser& use = {});

}  // namespace margay::check
