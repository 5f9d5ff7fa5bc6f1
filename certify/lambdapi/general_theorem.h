// A certificate whose theorem can be applied to other types, symbols and premises. Lambdapi has no
// sections, so each definition and step is given the parameters that it depends on.
#pragma once

#include <string>

#include "certify/lambdapi/proof_module.h"

namespace margay {

// Moves the proof into the module `theorem`, which assumes nothing. It ends in the theorem for all
// that problem.lp declares, under the conjecture's name. proof.lp then only applies that.
LambdapiModules with_general_theorem(const LambdapiModules& modules, const Statement& statement,
                                     const std::string& root);

}  // namespace margay
