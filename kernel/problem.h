// A problem as it was read: typed, but otherwise word for word, so that a certificate can quote it.
#pragma once

#include <algorithm>
#include <cstdint>
#include <string>
#include <string_view>
#include <unordered_set>
#include <vector>

#include "kernel/arena.h"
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

// An annotated formula as the input spells it.
struct Wording {
  std::string_view language;  // Such as "fof".
  std::string_view role;
  std::string_view text;  // Of the formula itself, with any comments within it.
};

// The new type that stands for a type variable of a conjecture.
struct ArbitraryType {
  std::string variable;
  const TypeConstructor* constructor = nullptr;
};

struct Formula {
  std::string name;
  Role role = Role::kAxiom;
  std::vector<Type> type_parameters;  // Empty for a conjecture, whose types are fresh constants.
  const Expression* body = nullptr;
  std::string_view file;  // Where it was read. Empty for kBackground.
  // As in TF1: the type parameters stand for sorts alone. See Problem::non_sorts.
  bool ranges_over_sorts = false;
  Wording wording;  // Empty for kBackground.
  std::vector<ArbitraryType> arbitrary_types;
};

struct Problem {
  Signature signature;
  std::vector<Formula> formulas;
  // What the input declares or implies, in order: neither $o, $i and logic, nor what a search adds.
  std::vector<const TypeConstructor*> type_constructors;
  std::vector<const Declaration*> declarations;
  // A sort is a type that holds no arrow and none of these: $o, unless a first-order formula passes
  // it as a type argument, and the arbitrary types of a higher-order conjecture.
  std::unordered_set<const TypeConstructor*> non_sorts;
  std::vector<const TypeConstructor*> number_types;  // $int, $rat and $real, as far as used.
  // Numbers or arithmetic occur and were left uninterpreted, so a model proves nothing.
  bool ignores_theory = false;
  std::vector<std::string> warnings;  // Sentences about input that may not mean what was intended.
  Arena arena;                        // Holds the expressions and the text that they point to.

  size_t count(Role role) const { return std::ranges::count(formulas, role, &Formula::role); }
  bool has(Role role) const { return count(role) > 0; }
};

// A formula at types without variables: what a search starts from.
struct InputFormula {
  const Formula* source = nullptr;  // Null for the conjunction of all conjectures.
  Role role = Role::kAxiom;
  std::vector<Type> type_arguments;
  Term term = nullptr;  // A conjecture is not negated here.
};

}  // namespace margay
