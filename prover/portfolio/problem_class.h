// Sorts problems by their logical features into the few classes that have a schedule each. Names,
// comments and the order of formulas play no part.
#pragma once

#include <cstdint>
#include <span>
#include <string_view>

#include "kernel/input_formula.h"

namespace margay {

struct Theories {
  bool has_numbers = false;
  bool has_datatypes = false;
  bool has_recursive_datatypes = false;
  uint32_t polymorphic_formulas = 0;  // Of a library, only a few have an instance in the input.
};

Theories theories_of(const Problem& problem);

inline constexpr uint32_t kPremisesOfLibrary = 2500;

struct ProblemFeatures {
  uint64_t size = 0;         // Of all formulas together.
  uint32_t premises = 0;     // Axioms, and the hypotheses of the conjecture.
  uint32_t axioms = 0;       // The premises that are formulas of their own.
  uint32_t schemas = 0;      // Those of them with a λ, or a quantifier over functions.
  uint32_t definitions = 0;  // Formulas with that role that are equations.
  uint32_t functions = 0;    // Constants that are applied to something.
  uint32_t functionals = 0;  // Those of them that take a function or a set.
  bool polymorphic = false;
  bool higher_order = false;    // There is a λ, or a quantifier over functions or truth values.
  bool has_principles = false;  // A premise has the shape of an induction principle.
  // It is small, and lists the elements of a sort or quantifies over functions of truth values.
  bool has_finite_types = false;
  Theories theories;  // Known to the reader, and not found by features_of().
};

ProblemFeatures features_of(std::span<const InputFormula> input);

// docs/tuning.md lists them.
std::string_view class_of(const ProblemFeatures& features);

}  // namespace margay
