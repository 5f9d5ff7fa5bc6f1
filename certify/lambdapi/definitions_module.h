// model.lp for a model by definitions.
#pragma once

#include <string>

#include "kernel/defined_model.h"
#include "trusted/statement/statement.h"

namespace margay {

// Throws if a step of a proof cannot be justified.
std::string write_lambdapi_definitions(const Statement& statement, const ModelProof& proof);

}  // namespace margay
