// The non-classical logic that a problem specifies, with every default and exception worked out.
#pragma once

#include <cstddef>
#include <cstdint>
#include <map>
#include <set>
#include <string>
#include <tuple>
#include <unordered_map>
#include <unordered_set>
#include <vector>

#include "trusted/problem/expression.h"
#include "trusted/tptp/logic_definition.h"

namespace margay {

enum class FrameCondition : uint8_t {
  kReflexive,
  kSerial,
  kSymmetric,
  kTransitive,
  kEuclidean,
  kFunctional,
  kShiftReflexive,
  kDense,
  kConvergent,
  kUniversal,
};
using FrameConditions = std::set<FrameCondition>;

struct Modality {
  std::string index;  // The a of {$box(#a)}. Empty for {$box}.
  FrameConditions conditions;
  const LogicDefinition::Relation* fixed = nullptr;  // If it is one that the logic always has.
  const Declaration* relation = nullptr;             // Once something has needed it.
  std::vector<const Expression*> frame_formulas;     // About that relation.
};

// A connective at its index, or for its group.
struct ConnectiveUse {
  const ConnectiveForm* form = nullptr;
  std::vector<size_t> modalities;  // By position in ModalLogic::modalities.
};

enum class DomainKind : uint8_t { kConstant, kVarying, kCumulative, kDecreasing };

struct ModalLogic {
  const LogicDefinition* definition = nullptr;
  std::set<std::string, std::less<>> values;  // Of the logic's own keys.
  Type world = nullptr;                       // Once something has needed it.
  std::vector<Modality> modalities;
  // By the symbol that the formulas apply for it, which is not among the problem's declarations.
  std::unordered_map<const Declaration*, ConnectiveUse> connectives;
  std::vector<const Declaration*> nominals;
  bool has_own_frames = false;  // By an axiom scheme or a frame formula.
  // Whether a variable or an argument that is a formula or a predicate has a value in each world.
  bool is_intensional = false;
  std::unordered_set<const BoundVariable*>
      intensional_variables;  // Of type $o, and so in any case.
  DomainKind usual_domains = DomainKind::kConstant;
  std::unordered_map<Type, DomainKind> other_domains;
  std::unordered_set<Type> bound_types;  // By a quantifier, a λ or a choice.
  std::unordered_set<const Declaration*> flexible_symbols;
  std::unordered_set<const Declaration*> local_symbols;  // Existing arguments, existing value.
  std::unordered_set<size_t> local_formulas;             // By position in Problem::formulas.

  bool applies(std::string_view when) const { return when.empty() || values.contains(when); }
  // Both declare it on the first call, but do not list it in the problem.
  Type world_type(Problem& problem);
  const Declaration* relation_of(size_t modality, Problem& problem);
  // Applies a new symbol for `use`, unless it has one for such operands.
  const Expression* apply(const ConnectiveUse& use, ExpressionSpan operands, Problem& problem);
  // `name`, and the modality's index if it has one.
  std::string indexed(const std::string& name, size_t modality) const;

  DomainKind domains_of(Type type) const {
    const auto other = other_domains.find(type);
    return other == other_domains.end() ? usual_domains : other->second;
  }

 private:
  std::map<std::tuple<const ConnectiveForm*, std::vector<size_t>, Type>, const Declaration*>
      symbols_;
};

}  // namespace margay
