// Reads off a model what its tables do not say outright. This is for showing a model, and uses the
// finder's own machinery. What confirms a model is trusted/check/evaluator.h.
#pragma once

#include <optional>

#include "kernel/model.h"
#include "kernel/term.h"

namespace margay {

// The value of a closed term of the model's problem, unless that is too large to work out.
std::optional<Value> value_in(const Model& model, Terms& terms, Term term);

// Gives a table to each defined symbol that is first-order, if value_in() can.
void tabulate_definitions(Model& model, Terms& terms);

}  // namespace margay
