// Follows a false formula down to the parts that make it false in a model.
#pragma once

#include <optional>
#include <vector>

#include "certify/explain/language.h"
#include "certify/explain/model_explanation.h"

namespace margay::explain {

// A constant that stands for a member of the model, in the place of a bound variable.
struct Example {
  Term predicate;  // That binds the variable.
  Term constant;
  Table value;
};

// That a closed formula is true or false in the model.
struct Observation {
  Term formula;
  bool truth;
  std::vector<size_t> parts;      // The earlier observations that show it. None if it is evaluated.
  std::vector<Example> examples;  // For its quantifiers.
  bool is_unfolded = false;       // Its one part is its definition.
  std::vector<std::pair<Term, Element>> arguments;  // Of an atom, with their values.
};

// The last is that `formula` is false, which it must be. There are a few dozen at most.
std::vector<Observation> trace_failure(Language& language, const Model& model, Evaluator evaluator,
                                       Term formula);

}  // namespace margay::explain
