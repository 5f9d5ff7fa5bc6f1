#include "prover/monomorphise/type_instance.h"

#include <algorithm>

namespace margay {
namespace {

void add_type_size(Type type, size_t& size) {
  if (++size > kLargestInstanceType) return;
  for (Type argument : type->arguments) add_type_size(argument, size);
}

}  // namespace

bool match_types(std::span<const Type> patterns, std::span<const Type> targets,
                 TypeInstance& instance) {
  const std::vector<Type>& parameters = instance.formula->type_parameters;
  return std::ranges::equal(patterns, targets, [&](Type pattern, Type target) {
    if (!pattern->polymorphic) return pattern == target;
    if (pattern->kind != TypeKind::kVariable) {
      return pattern->kind == target->kind && pattern->constructor == target->constructor &&
             match_types(pattern->arguments, target->arguments, instance);
    }
    Type& value = instance.arguments[std::ranges::find(parameters, pattern) - parameters.begin()];
    if (value == nullptr) value = target;
    return value == target;
  });
}

std::vector<Type> types_at(Types& types, const TypedOccurrence& occurrence,
                           const TypeInstance& instance) {
  std::vector<Type> result;
  for (Type type : occurrence.types) {
    result.push_back(types.substitute(type, instance.formula->type_parameters, instance.arguments));
  }
  return result;
}

size_t size_of_types(const TypeInstance& instance) {
  size_t size = 0;
  for (Type type : instance.arguments) add_type_size(type, size);
  return size;
}

// Type ids, unlike addresses, are the same in every run.
std::vector<TypeInstance> in_repeatable_order(const std::set<TypeInstance>& instances) {
  std::vector<TypeInstance> sorted(instances.begin(), instances.end());
  std::ranges::sort(sorted, [](const TypeInstance& left, const TypeInstance& right) {
    if (left.formula != right.formula) return left.formula < right.formula;
    return std::ranges::lexicographical_compare(left.arguments, right.arguments, {}, &TypeNode::id,
                                                &TypeNode::id);
  });
  return sorted;
}

bool Sorts::admits(const TypeInstance& instance) {
  return std::ranges::all_of(instance.arguments, [&](Type type) {
    return type == nullptr || admits(*instance.formula, type);
  });
}

bool Sorts::is_sort(Type type) {
  if (const auto known = known_.find(type); known != known_.end()) return known->second;
  const bool result =
      !type->is_arrow() && !problem_.non_sorts.contains(type->constructor) &&
      std::ranges::all_of(type->arguments, [&](Type part) { return is_sort(part); });
  return known_[type] = result;
}

}  // namespace margay
