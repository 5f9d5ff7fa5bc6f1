// A problem's symbols and types, with some more, and a search's own means to reason about them.
#pragma once

#include <memory>
#include <span>

#include "calculus/context.h"
#include "calculus/numbers/algebra.h"

namespace margay::definitions {

struct World {
  // It has the integers and all that `parent` has named, and some of the sorts become datatypes.
  // Throws InputFailure if there can be no such datatypes. It points into `parent`.
  World(Signature& parent, std::span<const Datatype> further);

  const std::unique_ptr<const Problem> problem;  // Its formulas are the laws of all datatypes.
  Signature signature;
  Terms terms;
  RuleCounts fired;
  Clauses clauses;
  Context context;
  Algebra algebra;
};

// A new constant of the sort, which is numbered from 0. It takes the types that the sort takes.
const Declaration* declare_element(Signature& signature, const TypeConstructor* sort,
                                   size_t number);

}  // namespace margay::definitions
