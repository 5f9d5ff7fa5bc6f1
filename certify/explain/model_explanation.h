// Why the conjecture is false in a model: which of its parts are true or false there, and at which
// values its quantifiers fail.
#pragma once

#include <absl/functional/function_ref.h>

#include <optional>
#include <string>

#include "certify/explain/explanation.h"
#include "kernel/model.h"
#include "kernel/term.h"

namespace margay::explain {

// The value of a closed term, unless that is too large to work out.
using Evaluator = absl::FunctionRef<std::optional<Value>(const Model&, Terms&, Term)>;

// `tables` is the model as text.
Explanation explain_model(Terms& terms, const Model& model, Evaluator evaluator,
                          std::string tables);

}  // namespace margay::explain
