// problem.lp: the input in Lambdapi's notation, word for word.
#pragma once

#include <string>
#include <vector>

#include "certify/lambdapi/names.h"
#include "trusted/problem/problem.h"

namespace margay {

// What proof.lp mentions, in any order. Repeats and what is not from the input are ignored.
struct ProblemUse {
  std::vector<const Formula*> formulas;
  std::vector<const Declaration*> declarations;
  std::vector<const TypeConstructor*> type_constructors;
};

// Holds `use`, the conjecture, and the symbols and types that those mention.
std::string write_problem_module(Signature& signature, const LambdapiNames& names,
                                 const ProblemUse& use);

// A closed expression without type variables, exactly as the module has it.
std::string write_expression(const LambdapiNames& names, const Expression* expression);

}  // namespace margay
