// What the certificate of a model by definitions may say. It assumes some datatypes, defines all
// other symbols, and proves each premise and the denial of the conjecture.
// docs/model-certificates.md has the grammar.
#pragma once

#include "trusted/check/checker.h"
#include "trusted/check/contract.h"

namespace margay::check {

struct DefinitionSources {
  Source base;
  Source rules;
  Source model;
  std::string root;  // Empty if they are the sections of one file.
};

// Throws a Refusal.
void check_definitions_contract(const DefinitionSources& sources, ReferenceProblem reference,
                                AssumptionRule rule);

}  // namespace margay::check
