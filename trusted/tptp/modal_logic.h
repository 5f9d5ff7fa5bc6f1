// The modal logic that a problem specifies, with every default and exception worked out.
#pragma once

#include <cstddef>
#include <cstdint>
#include <set>
#include <string>
#include <unordered_map>
#include <unordered_set>
#include <vector>

#include "trusted/problem/declaration.h"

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

// The problem's formulas apply `box` and `diamond`, of type $o > $o, wherever they use them.
// Neither is among its declarations.
struct Modality {
  std::string index;  // The a of {$box(#a)}. Empty for {$box}.
  const Declaration* box = nullptr;
  const Declaration* diamond = nullptr;
  FrameConditions conditions;
};

enum class DomainKind : uint8_t { kConstant, kVarying, kCumulative, kDecreasing };

struct ModalLogic {
  std::vector<Modality> modalities;
  DomainKind usual_domains = DomainKind::kConstant;
  std::unordered_map<Type, DomainKind> other_domains;
  std::unordered_set<Type> bound_types;  // By a quantifier, a λ or a choice.
  std::unordered_set<const Declaration*> flexible_symbols;
  std::unordered_set<const Declaration*> local_symbols;  // Existing arguments, existing value.
  std::unordered_set<size_t> local_formulas;             // By position in Problem::formulas.

  DomainKind domains_of(Type type) const {
    const auto other = other_domains.find(type);
    return other == other_domains.end() ? usual_domains : other->second;
  }
};

}  // namespace margay
