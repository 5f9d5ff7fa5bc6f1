// A refutation as a proof-script for people to read: a step for each inference, which states its
// clause as a disjunction. docs/certificates.md shows the form.
#pragma once

#include "certify/lambdapi/proof_module.h"

namespace margay {

// Throws std::logic_error if a step cannot be certified.
LambdapiModules write_lambdapi_script(const Statement& statement, const Clauses& clauses,
                                      const Clause* refutation,
                                      LargeLemmas large = LargeLemmas::kInParts);

}  // namespace margay
