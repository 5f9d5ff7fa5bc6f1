// "Is no longer than", for a datatype like that of lists or of natural numbers. With it, induction
// on a bound reaches the calls of a function that recurs on a shorter value which is no part of its
// argument, as quicksort does.
//
// No function for a length is assumed. The relation is defined as the least one with two closure
// properties, and its equations are proved.
#pragma once

#include <absl/functional/function_ref.h>

#include <optional>

#include "prover/induction/program.h"

namespace margay::induction {

struct Measure {
  Term relation = nullptr;
  ClauseList equations;  // Units that define it by recursion.
};

// Null if the clauses cannot be refuted.
using Refuter = absl::FunctionRef<const Clause*(const ClauseList&)>;

// Nothing unless there are just two constructors, a constant and one with one recursive argument.
std::optional<Measure> derive_measure(Steps& steps, TermSpan constructors, Refuter refute);

}  // namespace margay::induction
