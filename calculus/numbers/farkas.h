// What the rule Arith rests on. Constraints contradict each other if, once those on integers are
// tightened, a sum of positive multiples of them is false. An equation counts as two inequalities,
// and one disequation may be split into two cases.
//
// A step records no multipliers. A back end has them found again, for the few steps that it prints.
#pragma once

#include <optional>
#include <span>
#include <vector>

#include "calculus/numbers/algebra.h"

namespace margay {

struct FarkasTerm {
  size_t source = 0;         // Among the constraints.
  bool is_reversed = false;  // Of an equation or disequation: it is about the negated polynomial.
  Constraint inequality;     // Not yet tightened.
  Rational multiplier;       // Of the tightened one.
};

// In an order that keeps the partial sums short.
using FarkasSum = std::vector<FarkasTerm>;

struct FarkasProof {
  std::optional<size_t> disequation;
  // One; or, for a disequation, one where its polynomial is positive and one where it is negative.
  std::vector<FarkasSum> sums;
};

std::optional<FarkasProof> farkas_proof(const Algebra& algebra,
                                        std::span<const Constraint> constraints);

// Whether Arith gives the clause of these literals. Those that are not about numbers do not help.
bool is_arithmetic_tautology(Algebra& algebra, LiteralSpan literals);

}  // namespace margay
