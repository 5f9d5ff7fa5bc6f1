// Reads premises as the equations of a functional program. That only suggests definitions: each
// premise is proved from those in the end.
#pragma once

#include <absl/functional/function_ref.h>

#include <vector>

#include "kernel/term.h"

namespace margay::definitions {

// Where `subject` has the form of `pattern`. A condition is a test for ⊤ or ⊥.
struct Test {
  Term subject;
  Term pattern;
};

// left = right for all values of the free variables that pass the tests.
struct Equation {
  Term left;  // A symbol at distinct type variables, applied to patterns.
  Term right;
  std::vector<Test> tests;
};

struct EquationReading {
  std::vector<Equation> equations;
  bool is_complete = true;  // The premise says nothing else.
};

// What can be in a pattern besides variables, numerals and truth values; and what can be defined.
using HeadTest = absl::FunctionRef<bool(Term)>;

EquationReading equations_in(Terms& terms, Term premise, size_t type_parameters,
                             HeadTest is_constructor, HeadTest is_definable);

}  // namespace margay::definitions
