// The formulas that slices choose from. It is made before they are forked, so they share the work.
#pragma once

#include <optional>
#include <span>
#include <vector>

#include "prover/monomorphise/type_classes.h"
#include "prover/relevance/rankings.h"

namespace margay {

class PremisePool {
 public:
  // `formulas` are in the order of the problem. Its conjectures count, among them or not.
  PremisePool(Signature& signature, std::span<const Formula* const> formulas);

  // What every slice takes: the goal, and what the language assumes.
  std::span<const Formula* const> fixed() const { return fixed_; }
  // All else, but for the rules of type classes, which come with the instances that need them.
  Rankings& rankings() { return *rankings_; }
  // Null unless some formula is polymorphic.
  TypeClasses* classes() { return classes_ ? &*classes_ : nullptr; }
  bool has(const Formula* formula) const;

 private:
  std::vector<const Formula*> all_;
  std::vector<const Formula*> fixed_;
  std::optional<TypeClasses> classes_;
  std::optional<Rankings> rankings_;
};

}  // namespace margay
