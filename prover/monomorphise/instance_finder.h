// Proposes types for a polymorphic formula: those at which its symbols are already in use.
#pragma once

#include <map>
#include <set>
#include <vector>

#include "prover/monomorphise/type_classes.h"
#include "prover/monomorphise/type_instance.h"

namespace margay {

// A polymorphic formula, and where its type parameters occur.
struct PolymorphicFormula {
  const Formula* formula = nullptr;
  std::vector<TypedOccurrence> symbols;
  std::vector<TypedOccurrence> variable_types;
};

PolymorphicFormula occurrences_in(const Formula& formula, const TypeClasses& classes);

struct RatedInstance {
  double cost = 0;
  TypeInstance instance;
};

class InstanceFinder {
 public:
  InstanceFinder(Types& types, TypeClasses& classes)
      : types_(types), sorts_(classes.sorts()), classes_(classes) {}

  // A symbol is in use at these types, this far from the goal. A null one stands for a mere type.
  void note(const Declaration* symbol, std::vector<Type> types, size_t distance);
  void note_symbols(const TypeInstance& instance, size_t distance);

  // Best first, without those that are `chosen`.
  std::vector<RatedInstance> candidates(const PolymorphicFormula& formula,
                                        const std::set<TypeInstance>& chosen);
  // The same, of those that fill in the null arguments of `partial`.
  std::vector<RatedInstance> completions(const PolymorphicFormula& formula,
                                         const TypeInstance& partial,
                                         const std::set<TypeInstance>& chosen);
  // Fills in the null arguments with some type in use.
  TypeInstance with_defaults(TypeInstance instance);

 private:
  // The instances of one symbol in use, nearest to the goal first.
  struct InUse {
    std::vector<std::span<const Type>> in_order;
    std::map<std::vector<Type>, size_t> distance;
  };
  struct Search;

  bool extend(Search& search, const TypeInstance& partial, const TypedOccurrence& occurrence,
              std::span<const Type> target);
  void complete(Search& search, const TypeInstance& partial);
  bool extend_by_any(Search& search, const TypeInstance& partial,
                     std::span<const TypedOccurrence> occurrences, size_t most_per_occurrence);
  std::vector<RatedInstance> rated(Search& search);
  double mean_distance(std::span<const TypedOccurrence> occurrences, const TypeInstance& instance);

  Types& types_;
  Sorts& sorts_;
  TypeClasses& classes_;
  std::map<const Declaration*, InUse> in_use_;
};

}  // namespace margay
