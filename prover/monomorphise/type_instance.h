// Instances of polymorphic formulas: finding them by matching, and telling which are allowed.
#pragma once

#include <cstddef>
#include <set>
#include <span>
#include <unordered_map>
#include <vector>

#include "trusted/problem/problem.h"

namespace margay {

// A polymorphic symbol, or with a null declaration just a type, as a formula mentions it.
struct TypedOccurrence {
  const Declaration* declaration = nullptr;
  std::span<const Type> types;
};

// A formula with a type for each of its type parameters.
struct TypeInstance {
  const Formula* formula = nullptr;
  std::vector<Type> arguments;

  // NOLINTNEXTLINE(modernize-use-nullptr): the 0 is in the comparison that the compiler writes.
  auto operator<=>(const TypeInstance&) const = default;
};

inline TypeInstance unbound_instance(const Formula& formula) {
  return {&formula, std::vector<Type>(formula.type_parameters.size())};
}

// Fills in the null arguments of `instance` so that `patterns` become `targets`, if it can.
bool match_types(std::span<const Type> patterns, std::span<const Type> targets,
                 TypeInstance& instance);

// The types in `occurrence`, at `instance`.
std::vector<Type> types_at(Types& types, const TypedOccurrence& occurrence,
                           const TypeInstance& instance);

// No instance is chosen whose types have more nodes together.
inline constexpr size_t kLargestInstanceType = 60;
// Counts no further than just past that, since a type may be a large shared graph.
size_t size_of_types(const TypeInstance& instance);

// By formula, and then in a way that is the same in every run.
std::vector<TypeInstance> in_repeatable_order(const std::set<TypeInstance>& instances);

// A first-order formula says nothing of the types that are no sorts.
class Sorts {
 public:
  explicit Sorts(const Problem& problem) : problem_(problem) {}

  // Whether `formula` speaks of `type`.
  bool admits(const Formula& formula, Type type) {
    return !formula.ranges_over_sorts || is_sort(type);
  }
  // Whether its formula speaks of all the arguments that `instance` has so far.
  bool admits(const TypeInstance& instance);

 private:
  bool is_sort(Type type);

  const Problem& problem_;
  std::unordered_map<Type, bool> known_;
};

}  // namespace margay
