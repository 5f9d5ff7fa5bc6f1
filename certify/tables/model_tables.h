// A model for a person to read: its domains, a line or a grid for each symbol, and the values at
// which the conjecture fails.
#pragma once

#include <string>

#include "kernel/model.h"

namespace margay {

std::string write_model_tables(Signature& signature, const Model& model);

}  // namespace margay
