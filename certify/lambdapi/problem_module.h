// problem.lp: the input in Lambdapi's notation, word for word.
#pragma once

#include <span>
#include <string>
#include <vector>

#include "certify/lambdapi/names.h"
#include "trusted/problem/mentions.h"
#include "trusted/problem/problem.h"

namespace margay {

// Below more binders than this, Lambdapi is slow to infer types, so they are written out.
inline constexpr size_t kDeepestInferredType = 16;

// What proof.lp mentions, in any order. Repeats and what is not from the input are ignored.
struct ProblemUse {
  std::vector<const Formula*> formulas;
  std::vector<const Declaration*> declarations;
  std::vector<const TypeConstructor*> type_constructors;
  std::vector<const TypeConstructor*> sorts;  // Of which it uses that they make sorts.
};

// Holds `use`, the conjecture, and the symbols and types that those mention.
std::string write_problem_module(Signature& signature, const LambdapiNames& names,
                                 const ProblemUse& use);

// A closed expression, exactly as the module has it.
std::string write_expression(const LambdapiNames& names, const Expression* expression,
                             std::span<const Type> type_parameters = {});

// For a model by definitions: all sorts, the `assumed` symbols, and the arithmetic that is
// mentioned.
std::string write_declarations(Signature& signature, const LambdapiNames& names,
                               const Mentions& mentions,
                               std::span<const Declaration* const> assumed);

}  // namespace margay
