// A problem as it was read: typed, but otherwise word for word, so that a certificate can quote it.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "kernel/signature.h"

namespace margay {

struct Expression;

enum class Role : uint8_t {
  kAxiom,
  kHypothesis,
  kDefinition,
  kNegatedConjecture,
  kConjecture,
  kBackground,  // Assumed by the input language itself, such as the meaning of description.
};

struct Formula {
  std::string name;
  Role role = Role::kAxiom;
  std::vector<Type> type_parameters;  // Empty for a conjecture, whose types are fresh constants.
  const Expression* body = nullptr;
};

struct Problem {
  Signature signature;
  std::vector<Formula> formulas;
};

// A formula at types without variables: what a search starts from.
struct InputFormula {
  const Formula* source = nullptr;  // Null for the conjunction of all conjectures.
  Role role = Role::kAxiom;
  std::vector<Type> type_arguments;
  Term term = nullptr;  // A conjecture is not negated here.
};

}  // namespace margay
