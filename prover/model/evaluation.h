// Reads off a model what its tables do not say outright. This is for showing a model, and uses the
// finder's own machinery. What confirms a model is trusted/check/evaluator.h.
#pragma once

#include <optional>
#include <vector>

#include "kernel/model.h"
#include "kernel/term.h"

namespace margay {

// The value of a closed term of the model's problem, unless that is too large to work out.
std::optional<Value> value_in(const Model& model, Terms& terms, Term term);
// Of all these terms or of none, with more effort for each.
std::optional<std::vector<Value>> values_in(const Model& model, Terms& terms, TermSpan closed);

// Gives a table to each defined symbol that is first-order, if value_in() can. With
// `shows_definitions` the higher-order ones get one too, and more effort is spent.
void tabulate_definitions(Model& model, Terms& terms, bool shows_definitions = false);

}  // namespace margay
