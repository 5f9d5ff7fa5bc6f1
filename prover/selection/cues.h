// A cue is a term of a premise in reserve. Where it meets a term of the search, the premise could
// take part in an inference, and at which types.
#pragma once

#include <absl/container/flat_hash_map.h>

#include <vector>

#include "kernel/term.h"
#include "prover/monomorphise/type_classes.h"

namespace margay {

struct Cue {
  const Expression* pattern = nullptr;
  const Declaration* key = nullptr;  // Its rarest symbol.
};

// By symbol, how many formulas have it.
using SymbolCounts = absl::flat_hash_map<const Declaration*, int>;

void count_symbols(const Formula& formula, SymbolCounts& counts);

// Its atoms and the sides of its equations, as far as they have one of its rarest symbols. Those
// count that are at most `tolerance` tenths as common as the rarest. `classes` may be null.
std::vector<Cue> cues_of(const Formula& formula, const SymbolCounts& counts, int tolerance,
                         const TypeClasses* classes);

// Whether the two would unify if each variable could stand for anything, anew wherever it occurs.
// Fills in the null arguments of `instance` on the way.
bool meets(const Expression* pattern, Term term, TypeInstance& instance);

}  // namespace margay
