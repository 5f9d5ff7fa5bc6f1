// model.lp: a finite model, and then the whole problem as assertions that compute. It rests on
// trusted/axioms/finite.lp, whose own names all start with # and so never clash with the problem's.
#pragma once

#include <string>

#include "kernel/model.h"
#include "trusted/statement/statement.h"

namespace margay {

std::string write_lambdapi_model(const Statement& statement, Signature& signature,
                                 const Model& model);

}  // namespace margay
