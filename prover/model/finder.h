// The disproving engine. It looks for a finite standard model of all the premises in which the
// conjecture is false, by asking a SAT solver about one choice of domain sizes after another.
//
// In reading order: requirements (what must hold), size_queue (which sizes), grounder (formulas to
// a circuit), refinement (the quantifiers that are too large for that).
#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

#include "kernel/model.h"
#include "kernel/term.h"

namespace margay {

// What in the problem keeps a finite model from settling it, such as "arithmetic"; if anything.
std::optional<std::string_view> obstacle_to_models(const Problem& problem);

// Runs until it has a model, or no sizes are left to try. A sort has at most `largest_domain`
// elements, where its distinct objects count as one. The model has not been checked.
std::optional<Model> find_model(const Problem& problem, Terms& terms, uint32_t largest_domain);

}  // namespace margay
