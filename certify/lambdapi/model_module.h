// model.lp: a finite model, and then the whole problem as assertions that compute. It rests on
// stdlib-lp/finite.lp, whose own names all start with # and so never clash with the problem's.
#pragma once

#include <string>

#include "kernel/model.h"

namespace margay {

std::string write_lambdapi_model(Problem& problem, const Model& model);

}  // namespace margay
