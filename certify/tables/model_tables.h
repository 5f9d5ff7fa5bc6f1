// A model for a person to read: the values at which the conjecture fails, its domains, and a line
// or a grid for each symbol.
#pragma once

#include <string>

#include "kernel/model.h"

namespace margay {

// With `shows_definitions`, no symbol is left out and no value is cut short. The defined symbols
// should then have been tabulated with that flag too.
std::string write_model_tables(Signature& signature, const Model& model,
                               bool shows_definitions = false);

}  // namespace margay
